'use client';

import type { Shape } from '@qanat/figures';
import { shapesToSvg } from '@qanat/figures/render';
import { memo, useId } from 'react';
import { shade } from './paint';

/**
 * Shapes inside an `<svg>`, drawn by the renderer that writes the files, which escapes all text.
 * To React they are one element, however many thousand there are.
 */
export const Shapes = memo(function Shapes({ shapes }: { shapes: Shape[] }) {
  const idPrefix = `figure${useId().replace(/\W/g, '')}`;
  const markup = shapesToSvg(shapes, { idPrefix, shade, scriptedTooltips: true });
  return <g dangerouslySetInnerHTML={{ __html: markup }} />;
});
