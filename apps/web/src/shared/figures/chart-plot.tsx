'use client';

import { useElementSize } from '@mantine/hooks';
import { labelWithUnit, type Chart, type Layer, type Shape } from '@qanat/figures';
import {
  chartSize,
  layOutFrame,
  layOutMarks,
  readOut,
  type Frame,
  type Readout,
} from '@qanat/figures/render';
import { Fragment, useMemo } from 'react';
import { ChartCanvas } from './chart-canvas';
import { FigureTooltip } from './figure-tooltip';
import classes from './figures.module.css';
import { paintVariables } from './paint';
import { Shapes } from './shapes';
import { usePlotKeys } from './use-plot-keys';
import { usePlotPointer, type PlotGestures } from './use-plot-pointer';

export interface ChartPlotProps extends PlotGestures {
  /** It is laid out again whenever it is a new object, so keep it in `useMemo`. */
  chart: Chart;
  height?: number;
  /** Drawn on top without moving the axes, and cheap to change at every step of a drag. */
  extraLayers?: Layer[];
}

/** A chart's usual height counts its legend, which a page draws outside the plot. */
const LEGEND_HEIGHT = 40;

function ReadoutTooltip({ readout, frame }: { readout: Readout; frame: Frame }) {
  return (
    <FigureTooltip at={readout.at} within={frame}>
      {readout.title && <strong>{readout.title}</strong>}
      <dl>
        {readout.values.map(([label, value], index) => (
          <Fragment key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
    </FigureTooltip>
  );
}

function SizedPlot({
  chart,
  frame,
  extraLayers = [],
  ...gestures
}: ChartPlotProps & { frame: Frame }) {
  const { pointer, pressedAt, handlers } = usePlotPointer(frame, gestures);
  const layers = [...chart.layers, ...extraLayers];
  const readout = pointer && !pressedAt ? readOut({ ...chart, layers }, frame, pointer) : null;

  const overlay: Shape[] = layOutMarks(extraLayers, frame);
  if (readout) {
    const [x, y] = readout.at;
    overlay.push({ type: 'circle', x, y, radius: 6, stroke: readout.colour, strokeWidth: 2 });
  }
  if (gestures.onSelectRange && pressedAt && pointer) {
    const [x, width] = [Math.min(pressedAt[0], pointer[0]), Math.abs(pressedAt[0] - pointer[0])];
    overlay.push({ type: 'rect', ...frame.plot, x, width, fill: 'primary', opacity: 0.18 });
  }

  return (
    <div
      className={classes.surface}
      data-picks={gestures.onPick && ''}
      data-selects={gestures.onSelectRange && ''}
      {...handlers}
    >
      <ChartCanvas chart={chart} frame={frame} />
      <svg className={classes.overlay} width={frame.width} height={frame.height}>
        <Shapes shapes={overlay} />
      </svg>
      {readout && <ReadoutTooltip readout={readout} frame={frame} />}
    </div>
  );
}

/** A chart's axes and marks, as wide as its parent, with tooltips. */
export function ChartPlot(props: ChartPlotProps) {
  const { chart, height = chartSize(chart).height - LEGEND_HEIGHT } = props;
  const { ref, width } = useElementSize();
  const frame = useMemo(
    () => (width > 0 ? layOutFrame(chart, { width: Math.floor(width), height }) : null),
    [chart, width, height],
  );
  const keys = usePlotKeys(frame, props);
  return (
    <div
      ref={ref}
      dir="ltr"
      role="img"
      aria-label={`${chart.title}: ${labelWithUnit(chart.y)} against ${labelWithUnit(chart.x)}`}
      className={`${classes.plot} mantine-focus-auto`}
      style={{ ...paintVariables, height }}
      {...keys}
    >
      {frame && <SizedPlot {...props} frame={frame} />}
    </div>
  );
}
