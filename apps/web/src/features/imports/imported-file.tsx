import { Group, List, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { seriesListQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { NewStudyButton, SuggestedStudy } from '@/shared/studies/study-buttons';
import { Panel } from '@/shared/ui/panel';
import { TextLink } from '@/shared/ui/text-link';
import { countOf } from '@/shared/wording';

const MOST_LISTED = 5;

const describeOutcome = ({ outcome, version }: Schemas['ImportedSeries']) =>
  ({ created: 'new record', updated: `now at version ${version}`, unchanged: 'unchanged' })[
    outcome
  ];

function NextStep({ imported: { series, eventSetId } }: { imported: Schemas['Import'] }) {
  const { projectId } = useProject();
  const stored = useQuery(seriesListQuery(projectId)).data?.find(({ id }) => id === series[0]?.id);
  if (series.length === 1) return stored && <SuggestedStudy series={stored} />;
  const input = eventSetId ?? series[0]?.id;
  return input && <NewStudyButton label="Set up a study" input={input} />;
}

/** What an import stored, and what to do with it next. */
export function ImportedFile(props: { imported: Schemas['Import'] }) {
  const { projectId } = useProject();
  const { fileName, series, eventSetId, stationCount } = props.imported;
  const records = routes.records(projectId);
  return (
    <Panel title={`Imported ${fileName}`}>
      <List size="sm" spacing={2} listStyleType="none" p={0}>
        {series.slice(0, MOST_LISTED).map((each) => (
          <List.Item key={each.id}>
            <TextLink href={routes.series(projectId, each.id)}>{each.name}</TextLink>{' '}
            <Text span inherit c="dimmed">
              · {describeOutcome(each)}
            </Text>
          </List.Item>
        ))}
        {series.length > MOST_LISTED && (
          <List.Item>
            <TextLink href={records}>
              {countOf(series.length - MOST_LISTED, 'more record')}
            </TextLink>
          </List.Item>
        )}
        {eventSetId && (
          <List.Item>
            <TextLink href={routes.eventSet(projectId, eventSetId)}>The table of events</TextLink>
          </List.Item>
        )}
        {stationCount > 0 && (
          <List.Item>
            <TextLink href={records}>{countOf(stationCount, 'station')}</TextLink>
          </List.Item>
        )}
      </List>
      <Group gap="xs">
        <NextStep imported={props.imported} />
      </Group>
    </Panel>
  );
}
