import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { seriesListQuery, studiesQuery } from '@/shared/api/project-queries';
import { describeValue, optionFields } from '@/shared/options/option-fields';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Facts } from '@/shared/ui/facts';
import { Panel } from '@/shared/ui/panel';
import { TextLink } from '@/shared/ui/text-link';
import { countOf, humanize, recordName } from '@/shared/wording';

type Input = Schemas['RunInput'];

/** What a run read and with which options. */
export function RunProvenance({ run }: { run: Schemas['Run'] }) {
  const { projectId } = useProject();
  const study = useQuery(studiesQuery).data?.find(({ name }) => name === run.study);
  const records = useQuery(seriesListQuery(projectId)).data;

  const inputColumns: Column<Input>[] = [
    {
      label: 'Input',
      cell({ name, seriesId, eventSetId }) {
        if (seriesId) {
          const station = records?.find(({ id }) => id === seriesId)?.station ?? null;
          const href = routes.series(projectId, seriesId);
          return <TextLink href={href}>{recordName({ name, station })}</TextLink>;
        }
        if (!eventSetId) return `${name} (since deleted)`;
        return <TextLink href={routes.eventSet(projectId, eventSetId)}>{name}</TextLink>;
      },
    },
    {
      label: 'Read as',
      cell: ({ role }) => study?.inputs.find((slot) => slot.role === role)?.label ?? humanize(role),
    },
    {
      label: 'As it stood',
      cell: ({ version, eventCount }) =>
        eventCount === null ? version && `Version ${version}` : countOf(eventCount, 'event'),
    },
  ];
  const options = optionFields(study?.options ?? {})
    .filter(({ name }) => run.options[name] != null)
    .map((field) => ({
      label: field.title,
      value: describeValue(field, run.options[field.name]),
    }));

  return (
    <>
      <Panel
        title="Inputs"
        actions={
          run.parentId && (
            <Text size="sm">
              <TextLink href={routes.run(projectId, run.parentId)}>
                The run that this one changes
              </TextLink>
            </Text>
          )
        }
      >
        <DataTable
          label="Inputs"
          columns={inputColumns}
          rows={run.inputs}
          rowKey={(input) => run.inputs.indexOf(input)}
          pageSize={10}
        />
      </Panel>
      <Panel title="Options" lead="The same inputs, options and seed give the same result.">
        <Facts facts={options} />
      </Panel>
    </>
  );
}
