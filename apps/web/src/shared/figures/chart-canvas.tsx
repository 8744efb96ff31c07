'use client';

import type { Chart } from '@qanat/figures';
import { gridValues, layOutMarks, TICK_LENGTH, type Frame } from '@qanat/figures/render';
import { memo } from 'react';
import { CartesianGrid, ComposedChart, DefaultZIndexes, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { shade } from './paint';
import { Shapes } from './shapes';

function axisProps(chart: Chart, frame: Frame, name: 'x' | 'y') {
  const { domain, ticks, tickText } = frame[name];
  return {
    type: 'number',
    dataKey: name,
    scale: chart[name].scale === 'log' ? 'log' : 'linear',
    domain,
    allowDataOverflow: true,
    interval: 0,
    ticks: ticks.map(({ value }) => value),
    tick: ({ payload }: { payload: { value: unknown } }) => (
      <Shapes shapes={ticks.filter(({ value }) => value === payload.value).map(tickText)} />
    ),
  } as const;
}

/** The part of a chart that the pointer does not change: its grid, axes and layers. */
export const ChartCanvas = memo(function ChartCanvas({
  chart,
  frame,
}: {
  chart: Chart;
  frame: Frame;
}) {
  const { width, height, plot, x, y } = frame;
  const corners = [0, 1].map((end) => ({ x: x.domain[end], y: y.domain[end] }));
  return (
    <ComposedChart
      width={width}
      height={height}
      data={corners}
      margin={{ top: plot.y, right: width - plot.x - plot.width, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid
        stroke={shade('grid')}
        verticalCoordinatesGenerator={() => gridValues(chart, frame, 'x').map(x.toPixel)}
        horizontalCoordinatesGenerator={() => gridValues(chart, frame, 'y').map(y.toPixel)}
      />
      <XAxis
        {...axisProps(chart, frame, 'x')}
        height={height - plot.y - plot.height}
        stroke={shade('muted')}
        tickSize={TICK_LENGTH}
      />
      <YAxis {...axisProps(chart, frame, 'y')} width={plot.x} axisLine={false} tickLine={false} />
      <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
        <Shapes shapes={[x.title, y.title, ...layOutMarks(chart.layers, frame)]} />
      </ZIndexLayer>
    </ComposedChart>
  );
});
