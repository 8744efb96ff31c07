import { ActionIcon, Group, Paper, Text, Tooltip } from '@mantine/core';
import { formatTime, stepsPerYear, YEAR, type Step } from '@qanat/hydro';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo, useState } from 'react';
import { faultOf, type Schemas } from '@/shared/api/client';
import { envelopeQuery } from '@/shared/api/project-queries';
import { FigureView } from '@/shared/figures';
import { useProject } from '@/shared/project/project-context';
import { envelopeChart } from '@/shared/series/envelope-chart';
import { Failure } from '@/shared/ui/failure';
import { Loaded } from '@/shared/ui/loaded';
import { formatRecordTime } from '@/shared/wording';
import { confine, moveWindow, type TimeWindow } from './time-window';

const FEWEST_STEPS = 8;

const moves = [
  { label: 'Earlier', icon: ChevronLeft, move: { pan: -0.5 } },
  { label: 'Later', icon: ChevronRight, move: { pan: 0.5 } },
  { label: 'Zoom in', icon: ZoomIn, move: { zoom: 1 / 3 } },
  { label: 'Zoom out', icon: ZoomOut, move: { zoom: 3 } },
  { label: 'Whole record', icon: Maximize2, move: { zoom: 1e9 } },
];

interface ZoomablePlotProps {
  series: Schemas['Series'];
  overview: Schemas['Envelope'];
}

function ZoomablePlot({ series, overview }: ZoomablePlotProps) {
  const { projectId } = useProject();
  const step = series.step as Step;
  const stepLength = YEAR / stepsPerYear(step);
  const whole = useMemo((): TimeWindow => {
    const [first, last] = [overview.times[0], overview.times[overview.times.length - 1]];
    return [first, last + Math.max(stepLength, (last - first) / overview.times.length)];
  }, [overview, stepLength]);
  const [window, setWindow] = useState(whole);
  const show = (next: TimeWindow) => setWindow(confine(next, whole, FEWEST_STEPS * stepLength));

  const isWhole = window[1] - window[0] >= whole[1] - whole[0] - 1;
  const [from, to] = [window[0] - stepLength, window[1] + stepLength].map(Math.round);
  const zoomed = useQuery({
    ...envelopeQuery(projectId, series.id, { version: series.version, from, to }),
    enabled: !isWhole,
    placeholderData: keepPreviousData,
  });
  const envelope = isWhole ? overview : (zoomed.data ?? overview);
  const chart = useMemo(
    () => ({
      ...envelopeChart(series, envelope, window),
      title: 'Values',
      caption: 'Drag across the plot to zoom in. Every peak is kept at any zoom.',
    }),
    [series, envelope, window],
  );

  return (
    <Paper withBorder p="lg">
      <FigureView figure={chart} height={340} onSelectRange={(...range) => show(range)} />
      <Group justify="space-between" mt="xs">
        <Text role="status" aria-label="Period shown" size="xs" c="dimmed">
          {isWhole
            ? 'The whole record'
            : window.map((time) => formatRecordTime(formatTime(time, step))).join(' to ')}
        </Text>
        <ActionIcon.Group>
          {moves.map(({ label, icon: Icon, move }) => (
            <Tooltip key={label} label={label}>
              <ActionIcon
                variant="default"
                size="lg"
                aria-label={label}
                onClick={() => show(moveWindow(window, move))}
              >
                <Icon size={16} />
              </ActionIcon>
            </Tooltip>
          ))}
        </ActionIcon.Group>
      </Group>
      <Failure fault={faultOf(zoomed.error)} />
    </Paper>
  );
}

/** The server sends only as many points as the plot can show, whatever the record's length. */
export function SeriesPlot({ series }: { series: Schemas['Series'] }) {
  const { projectId } = useProject();
  const overview = useQuery(envelopeQuery(projectId, series.id, { version: series.version }));
  return (
    <Loaded query={overview} height={480}>
      {(envelope) =>
        envelope.times.length > 0 && (
          <ZoomablePlot key={series.version} series={series} overview={envelope} />
        )
      }
    </Loaded>
  );
}
