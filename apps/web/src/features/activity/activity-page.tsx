import { Button, Paper, Stack, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { api, unwrap, type Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { Empty } from '@/shared/ui/empty';
import { Loaded } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { TextLink } from '@/shared/ui/text-link';
import { formatMoment, humanize } from '@/shared/wording';
import classes from './activity.module.css';

type Activity = Schemas['Activity'];
type Change = Activity['changes'][number];

const LIMIT = 100;

const pages: Partial<Record<string, (projectId: string, id: string) => string>> = {
  run: routes.run,
  record: routes.series,
  'event set': routes.eventSet,
  report: routes.report,
};

function describe({ field, from, to }: Change): string {
  if (from === undefined || to === undefined) return `${humanize(field)} changed`;
  const word = (value: Change['to']) =>
    typeof value === 'boolean'
      ? value
        ? 'yes'
        : 'no'
      : value === null || value === ''
        ? 'none'
        : value;
  // Isolated, so that right-to-left names keep their side of the arrow.
  return `${humanize(field)}: \u2068${word(from)}\u2069 → \u2068${word(to)}\u2069`;
}

function Line({ line }: { line: Activity }) {
  const { projectId } = useProject();
  const { user, tokenName, action, subjectKind, subjectId, subjectName, changes, createdAt } = line;
  const href = subjectId && pages[subjectKind]?.(projectId, subjectId);
  return (
    <li className={classes.line}>
      <Text component="time" dateTime={createdAt} size="sm" c="dimmed">
        {formatMoment(createdAt)}
      </Text>
      <Stack gap={2}>
        <Text size="sm">
          <bdi className={classes.name}>{user?.name ?? 'Someone'}</bdi>
          {tokenName && `, through the API token “${tokenName}”,`} {action}{' '}
          {href ? (
            <TextLink href={href}>{subjectName}</TextLink>
          ) : (
            <bdi className={classes.name}>{subjectName}</bdi>
          )}
        </Text>
        {changes.map((change) => (
          <Text key={change.field} size="xs" c="dimmed">
            {describe(change)}
          </Text>
        ))}
      </Stack>
    </li>
  );
}

function Log({ lines }: { lines: Activity[] }) {
  if (lines.length === 0) {
    return (
      <Empty
        icon={History}
        title="Nothing yet"
        description="Each change to this project will be listed here."
      />
    );
  }
  return (
    <Paper withBorder px="lg" py="xs">
      <ol className={classes.log} aria-label="Activity">
        {lines.map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </ol>
    </Paper>
  );
}

export function ActivityPage() {
  const { projectId } = useProject();
  const log = useInfiniteQuery({
    queryKey: ['projects', projectId, 'activity'],
    queryFn: ({ pageParam: before }) =>
      unwrap(
        api.GET('/api/projects/{projectId}/activity', {
          params: { path: { projectId }, query: { limit: LIMIT, before } },
        }),
      ),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (lines) => lines.at(LIMIT - 1)?.id,
    select: (data) => data.pages.flat(),
  });
  return (
    <Page title="Activity" lead="Who changed what, newest first.">
      <Loaded query={log}>{(lines) => <Log lines={lines} />}</Loaded>
      {log.hasNextPage && (
        <Button
          variant="default"
          mx="auto"
          loading={log.isFetchingNextPage}
          onClick={() => log.fetchNextPage()}
        >
          Show earlier changes
        </Button>
      )}
    </Page>
  );
}
