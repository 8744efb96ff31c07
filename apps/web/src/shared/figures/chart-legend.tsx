import type { Layer } from '@qanat/figures';
import { legendEntries } from '@qanat/figures/render';
import classes from './figures.module.css';
import { paintVariables } from './paint';
import { Shapes } from './shapes';

export function ChartLegend({ layers }: { layers: Layer[] }) {
  const entries = legendEntries(layers);
  if (entries.length === 0) return null;
  return (
    <ul aria-label="Legend" className={classes.legend} style={paintVariables}>
      {entries.map(({ name, width, height, shapes }) => (
        <li key={name}>
          <svg aria-hidden width={width} height={height}>
            <Shapes shapes={shapes} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
