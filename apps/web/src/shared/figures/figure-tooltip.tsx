import type { Pixel, Size } from '@qanat/figures/render';
import type { ReactNode } from 'react';
import classes from './figures.module.css';

const GAP = 12;

/** Beside `at`, on whichever side has more room in a figure of size `within`. */
export function FigureTooltip(props: { at: Pixel; within: Size; children: ReactNode }) {
  const {
    at: [x, y],
    within: { width, height },
    children,
  } = props;
  const style = {
    ...(x < width / 2 ? { left: x + GAP } : { right: width - x + GAP }),
    ...(y < height / 2 ? { top: y + GAP } : { bottom: height - y + GAP }),
  };
  return (
    <div role="tooltip" className={classes.tooltip} style={style}>
      {children}
    </div>
  );
}
