import type { DangerousTail, Pair, ReturnPeriodKind } from '@qanat/stats';
import { capitalised, quantity } from '../study/index.js';

export interface JointVariable {
  name: string;
  /** The name as it reads inside a sentence. */
  label: string;
  unit: string | null;
  tail: DangerousTail;
}

export const periodNames: Record<ReturnPeriodKind, string> = {
  or: 'OR',
  and: 'AND',
  kendall: 'Kendall',
  survivalKendall: 'Survival Kendall',
  givenAbove: 'Given at least',
  givenAtMost: 'Given at most',
  givenEqual: 'Given equal',
};

export const axisOf = ({ label, unit }: JointVariable) => ({ label: capitalised(label), unit });

/** "peak 120 m³/s and volume 30 million m³". */
export const describeEvent = ([first, second]: Pair<JointVariable>, x: number, y: number): string =>
  `${first.label} ${quantity(x, first)} and ${second.label} ${quantity(y, second)}`;

/** The event that each return period counts, in plain words. */
export function periodMeanings([first, second]: Pair<JointVariable>) {
  const [x, y] = [first, second].map(
    ({ label, tail }) => `${label} is ${tail === 'upper' ? 'higher' : 'lower'}`,
  );
  const notX = `${first.label} is no ${first.tail === 'upper' ? 'higher' : 'lower'}`;
  return {
    x: capitalised(x),
    y: capitalised(y),
    or: capitalised(`${x} or ${y}`),
    and: capitalised(`${x} and ${y}`),
    kendall: 'Any event that is rarer by the OR measure',
    survivalKendall: 'Any event that is rarer by the AND measure',
    givenAbove: capitalised(`${y}, among events whose ${x}`),
    givenAtMost: capitalised(`${y}, given that ${notX}`),
    givenEqual: capitalised(`${y}, given exactly this ${first.label}`),
  };
}
