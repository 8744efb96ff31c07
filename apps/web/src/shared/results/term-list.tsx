import type { Term } from '@qanat/figures';
import classes from './results.module.css';

export function TermList({ terms }: { terms: Term[] }) {
  if (terms.length === 0) return null;
  return (
    <dl className={classes.terms}>
      {terms.map(({ name, meaning }) => (
        <div key={name}>
          <dt>{name}</dt> <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
