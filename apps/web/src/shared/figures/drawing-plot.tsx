'use client';

import type { Drawing } from '@qanat/figures';
import type { Pixel, Size } from '@qanat/figures/render';
import { useState, type PointerEvent } from 'react';
import { FigureTooltip } from './figure-tooltip';
import classes from './figures.module.css';
import { paintVariables } from './paint';
import { Shapes } from './shapes';

/** Enlarged any further, a drawing's text would outgrow the page's. */
const MOST_ENLARGEMENT = 1.25;

export function DrawingPlot({ drawing, height }: { drawing: Drawing; height?: number }) {
  const [tooltip, setTooltip] = useState<{ text: string; at: Pixel; within: Size } | null>(null);

  function point({ target, currentTarget, clientX, clientY }: PointerEvent) {
    const text = target instanceof SVGElement ? target.dataset.tooltip : undefined;
    const within = currentTarget.getBoundingClientRect();
    setTooltip(text ? { text, at: [clientX - within.left, clientY - within.top], within } : null);
  }

  return (
    <div
      dir="ltr"
      className={classes.plot}
      style={paintVariables}
      onPointerDown={point}
      onPointerMove={point}
      onPointerLeave={() => setTooltip(null)}
    >
      <svg
        role="img"
        aria-label={drawing.title}
        className={classes.drawing}
        viewBox={`0 0 ${drawing.width} ${drawing.height}`}
        style={{ maxWidth: MOST_ENLARGEMENT * drawing.width, maxHeight: height }}
      >
        <Shapes shapes={drawing.shapes} />
      </svg>
      {tooltip && <FigureTooltip {...tooltip}>{tooltip.text}</FigureTooltip>}
    </div>
  );
}
