import type { Chart, LineLayer, PointsLayer } from '@qanat/figures';
import type { Schemas } from '@/shared/api/client';
import { variableLabel } from '@/shared/wording';

type Outline = Pick<Schemas['Series'], 'name' | 'variable' | 'unit'>;

/** A stroke from each bucket's least value to its greatest looks as all the values would. */
function envelopeLine({ times, min, max }: Schemas['Envelope']): LineLayer {
  const line = { type: 'line', colour: 'primary' } as const;
  if (min.every((value, index) => value === max[index]))
    return { ...line, x: times, y: max, width: 1.4 };
  return {
    ...line,
    x: times.flatMap((time) => [time, time]),
    y: times.flatMap((_, index) => [min[index], max[index]]),
    width: 1,
  };
}

function filledPoints({ times, min, max }: Schemas['Envelope']): PointsLayer {
  const points = times.flatMap((x, index) =>
    [...new Set([min[index], max[index]])].flatMap((y) => (y === null ? [] : { x, y })),
  );
  const [x, y] = [points.map((point) => point.x), points.map((point) => point.y)];
  return { type: 'points', name: 'Filled with an estimate', colour: 'accent', size: 2.5, x, y };
}

export function envelopeChart(
  { name, variable, unit }: Outline,
  envelope: Schemas['Envelope'],
  domain?: [number, number],
): Chart {
  return {
    kind: 'chart',
    id: name,
    title: name,
    size: 'wide',
    x: { label: 'Time', scale: 'time', domain },
    y: { label: variable ? variableLabel(variable) : 'Value', unit },
    layers: envelope.filled
      ? [{ ...envelopeLine(envelope), name: 'Record' }, filledPoints(envelope.filled)]
      : [envelopeLine(envelope)],
  };
}
