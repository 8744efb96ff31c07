import { Paper, Text } from '@mantine/core';
import type { Chart } from '@qanat/figures';
import { clockOf, type Step } from '@qanat/hydro';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Schemas } from '@/shared/api/client';
import { envelopeQuery } from '@/shared/api/project-queries';
import { FigureView } from '@/shared/figures';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { envelopeChart } from '@/shared/series/envelope-chart';
import { Loaded } from '@/shared/ui/loaded';
import { TextLink } from '@/shared/ui/text-link';

/** Steps shown on each side of even the shortest event. */
const MARGIN_STEPS = 5;

interface EventStretchProps {
  series: Schemas['Series'];
  title: string;
  start: string;
  end: string;
}

/** An event in the record that it was found in, with as long again around it. */
export function EventStretch({ series, title, start, end }: EventStretchProps) {
  const { projectId } = useProject();
  const axis = { step: series.step as Step, calendar: series.calendar };
  const { timeAt } = clockOf({ ...axis, start });
  const [first, last] = [timeAt(0), clockOf({ ...axis, start: end }).timeAt(0)];
  const margin = Math.max((last - first) / 2, timeAt(MARGIN_STEPS) - first);
  const query = useQuery(
    envelopeQuery(projectId, series.id, { from: first - margin, to: last + margin }),
  );

  const chart = useMemo((): Chart | undefined => {
    if (!query.data) return undefined;
    const record = envelopeChart(series, query.data);
    return {
      ...record,
      title,
      caption: 'The event is shaded.',
      layers: [{ type: 'spans', colour: 'accent', spans: [[first, last]] }, ...record.layers],
    };
  }, [query.data, series, title, first, last]);

  return (
    <Paper withBorder p="lg" miw={0}>
      <Loaded query={query} height={416}>
        {() => chart && <FigureView figure={chart} height={360} />}
      </Loaded>
      <Text size="sm" c="dimmed" mt="xs">
        From the record{' '}
        <TextLink href={routes.series(projectId, series.id)}>{series.name}</TextLink>
      </Text>
    </Paper>
  );
}
