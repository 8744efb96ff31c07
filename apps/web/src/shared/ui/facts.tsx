import type { ReactNode } from 'react';
import classes from './facts.module.css';

export interface Fact {
  label: string;
  value: ReactNode;
  detail?: string;
}

/** Labelled values side by side; `large` makes them headline numbers. */
export function Facts({ facts, large = false }: { facts: Fact[]; large?: boolean }) {
  if (facts.length === 0) return null;
  return (
    <dl className={classes.facts} data-large={large || undefined}>
      {facts.map(({ label, value, detail }) => (
        <div key={label}>
          <dt className={classes.note}>{label}</dt>
          <dd className={classes.value}>{value}</dd>
          {detail && <dd className={classes.note}>{detail}</dd>}
        </div>
      ))}
    </dl>
  );
}
