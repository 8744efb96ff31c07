import { Group, NativeSelect, Paper } from '@mantine/core';
import type { Chart, PointsLayer } from '@qanat/figures';
import { useMemo, useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { FigureView } from '@/shared/figures';
import { eventName, traitAxis } from './wording';

type Event = Schemas['Event'];

interface Point {
  event: Event;
  x: number;
  y: number;
}

interface EventScatterProps {
  columns: Schemas['EventColumn'][];
  events: Event[];
  selected?: Event;
  onSelect: (event: Event) => void;
}

function layerOf(points: Point[], style: Partial<PointsLayer>): PointsLayer[] {
  if (points.length === 0) return [];
  const [x, y] = [points.map((point) => point.x), points.map((point) => point.y)];
  return [{ type: 'points', x, y, labels: points.map(({ event }) => eventName(event)), ...style }];
}

/** Each axis is measured by its own spread, as the eye does. */
function nearest(points: Point[], at: { x: number; y: number }): Point {
  const [width, height] = (['x', 'y'] as const).map((axis) => {
    const values = points.map((point) => point[axis]).sort((a, b) => a - b);
    return values[values.length - 1] - values[0] || 1;
  });
  const distance = ({ x, y }: Point) => Math.hypot((x - at.x) / width, (y - at.y) / height);
  return points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
}

export function EventScatter({ columns, events, selected, onSelect }: EventScatterProps) {
  const [across, setAcross] = useState(0);
  const [up, setUp] = useState(Math.min(1, columns.length - 1));
  const points = useMemo(
    () =>
      events.flatMap((event) => {
        const [x, y] = [event.values[across], event.values[up]];
        return x === null || y === null ? [] : [{ event, x, y }];
      }),
    [events, across, up],
  );
  const chart = useMemo((): Chart => {
    const kept = points.filter(({ event }) => event.exclusion === null);
    const excluded = points.filter(({ event }) => event.exclusion !== null);
    return {
      kind: 'chart',
      id: 'events',
      title: 'Two traits together',
      caption: 'Click a point to select its event.',
      x: traitAxis(columns[across]),
      y: traitAxis(columns[up]),
      layers: [
        ...layerOf(kept, { name: 'In use', colour: 'primary' }),
        ...layerOf(excluded, { name: 'Excluded', colour: 'muted', shape: 'cross' }),
      ],
    };
  }, [points, columns, across, up]);
  const marked = points.filter(({ event }) => event === selected);

  const traitSelect = (label: string, value: number, onChange: (value: number) => void) => (
    <NativeSelect
      size="xs"
      label={label}
      data={columns.map((column, index) => ({ value: `${index}`, label: traitAxis(column).label }))}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
    />
  );
  return (
    <Paper withBorder p="lg" miw={0}>
      <FigureView
        figure={chart}
        height={300}
        extraLayers={layerOf(marked, {
          name: 'Selected',
          colour: 'accent',
          shape: 'ring',
          size: 8,
        })}
        onPick={(x, y) => points.length > 0 && onSelect(nearest(points, { x, y }).event)}
      />
      <Group grow mt="xs">
        {traitSelect('Horizontal axis', across, setAcross)}
        {traitSelect('Vertical axis', up, setUp)}
      </Group>
    </Paper>
  );
}
