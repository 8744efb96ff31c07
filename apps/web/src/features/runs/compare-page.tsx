import { Select, SimpleGrid, Stack, Tabs, Text } from '@mantine/core';
import { staticBlocks, type KeyFigure, type Presentation } from '@qanat/figures';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Columns2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Schemas } from '@/shared/api/client';
import { runQuery, studiesQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { Blocks } from '@/shared/results/blocks';
import { routes } from '@/shared/routes';
import { DataTable } from '@/shared/ui/data-table';
import { Empty } from '@/shared/ui/empty';
import { Loaded } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { Panel } from '@/shared/ui/panel';
import { Warnings } from '@/shared/ui/warnings';
import { formatMoment } from '@/shared/wording';
import { presentationQuery, runHistoryQuery } from './api';
import { byLabel, differencesOf, pairUp, type Pair } from './comparison';

const CHOICES = 500;
const halves = { cols: { base: 1, md: 2 } };

function useSide(runId: string) {
  const { projectId } = useProject();
  const run = useQuery(runQuery(projectId, runId));
  const result = useQuery(presentationQuery({ projectId, runId }));
  return { run, result };
}

function PairTable<Value>(props: {
  label: string;
  rows: Pair<Value>[];
  show: (value: Value) => ReactNode;
}) {
  const side = (label: string, key: 'left' | 'right') => ({
    label,
    width: 420,
    cell: ({ [key]: value }: Pair<Value>) => (value === undefined ? '–' : props.show(value)),
  });
  const columns = [
    { label: 'What', hideLabel: true, width: 260, cell: ({ label }: Pair<Value>) => label },
    side('Run A', 'left'),
    side('Run B', 'right'),
  ];
  return (
    <DataTable
      label={props.label}
      columns={columns}
      rows={props.rows}
      rowKey={(row) => row.label}
    />
  );
}

const showFigure = ({ value, detail }: KeyFigure) => (
  <>
    <Text size="sm" fw={620}>
      {value}
    </Text>
    <Text size="xs" c="dimmed">
      {detail}
    </Text>
  </>
);

function Differences(runs: Record<'left' | 'right', Schemas['Run']>) {
  const studies = useQuery(studiesQuery).data;
  if (!studies) return null;
  const rows = differencesOf(runs, studies);
  const show = (text: string) => (
    <Text size="sm" lineClamp={4} style={{ overflowWrap: 'anywhere' }}>
      {text}
    </Text>
  );
  return (
    <Panel
      title="What was set differently"
      lead={rows.length === 0 && 'No option, and no input’s name, version or size.'}
    >
      {rows.length > 0 && <PairTable label="Differences" rows={rows} show={show} />}
    </Panel>
  );
}

function Sections({ left, right }: Record<'left' | 'right', Presentation>) {
  const entries = ({ sections }: Presentation) =>
    sections.map((section): [string, typeof section] => [section.id, section]);
  const pairs = pairUp(entries(left), entries(right));
  return (
    <Tabs defaultValue={pairs[0]?.label} keepMounted={false}>
      <Tabs.List aria-label="Evidence" mb="md">
        {pairs.map((pair) => (
          <Tabs.Tab key={pair.label} value={pair.label}>
            {(pair.left ?? pair.right)?.title}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {pairs.map((pair) => (
        <Tabs.Panel key={pair.label} value={pair.label} mih="60vh">
          <SimpleGrid {...halves}>
            {Object.entries({ A: pair.left, B: pair.right }).map(([letter, section]) => (
              <Stack key={letter} gap="xs" miw={0}>
                <Text size="sm" fw={620}>
                  Run {letter} {!section && 'has no such section.'}
                </Text>
                {section && <Blocks blocks={staticBlocks({ sections: [section] })} />}
              </Stack>
            ))}
          </SimpleGrid>
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

function Comparison({ leftId, rightId }: { leftId: string; rightId: string }) {
  const [left, right] = [useSide(leftId), useSide(rightId)];
  const [a, b] = [left.result.data?.presentation, right.result.data?.presentation];
  return (
    <>
      {left.run.data && right.run.data && (
        <Differences left={left.run.data} right={right.run.data} />
      )}
      {a && b && (
        <Panel title="Key figures">
          <PairTable
            label="Key figures"
            rows={pairUp(byLabel(a.keyFigures), byLabel(b.keyFigures))}
            show={showFigure}
          />
        </Panel>
      )}
      <SimpleGrid {...halves}>
        {Object.entries({ A: left, B: right }).map(([letter, { result }]) => (
          <Loaded key={letter} query={result}>
            {({ presentation, warnings }) => (
              <Panel title={`The answer of run ${letter}`}>
                {presentation.findings.map((finding) => (
                  <Text key={finding} size="sm">
                    {finding}
                  </Text>
                ))}
                <Warnings warnings={warnings} />
              </Panel>
            )}
          </Loaded>
        ))}
      </SimpleGrid>
      {a && b && <Sections key={leftId + rightId} left={a} right={b} />}
    </>
  );
}

export function ComparePage({ left, right }: { left?: string; right?: string }) {
  const { projectId } = useProject();
  const router = useRouter();
  const runs = useInfiniteQuery(runHistoryQuery(projectId, CHOICES)).data ?? [];
  const data = runs
    .filter(({ status }) => status === 'succeeded')
    .map(({ id, title, createdAt }) => ({
      value: id,
      label: `${title} · ${formatMoment(createdAt)}`,
    }));
  const choose = (a?: string | null, b?: string | null) =>
    router.replace(routes.compareRuns(projectId, a ?? '', b ?? undefined));
  const picker = {
    data,
    searchable: true,
    allowDeselect: false,
    placeholder: 'Choose a finished run',
  };
  return (
    <Page
      title="Compare two runs"
      lead="Each chart keeps the axes of its own run."
      back={{ href: routes.runs(projectId), label: 'Studies' }}
    >
      <SimpleGrid {...halves}>
        <Select
          {...picker}
          label="Run A"
          value={left ?? null}
          onChange={(id) => choose(id, right)}
        />
        <Select
          {...picker}
          label="Run B"
          value={right ?? null}
          onChange={(id) => choose(left, id)}
        />
      </SimpleGrid>
      {left && right ? (
        <Comparison leftId={left} rightId={right} />
      ) : (
        <Empty
          icon={Columns2}
          title="Choose two runs"
          description="Their options, key figures and charts will stand side by side."
        />
      )}
    </Page>
  );
}
