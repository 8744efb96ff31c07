import { formatNumber } from '@qanat/figures';
import type { Triple } from '@qanat/stats';
import type { JointVariable } from '../../joint/wording.js';
import { counted } from '../../study/wording.js';
import type { DroughtSize } from './models.js';

export const traits: Triple<JointVariable & { whole: boolean }> = [
  { name: 'severity', label: 'severity', unit: null, tail: 'upper', whole: false },
  { name: 'duration', label: 'duration', unit: 'months', tail: 'upper', whole: true },
  { name: 'interarrival', label: 'inter-arrival time', unit: 'months', tail: 'upper', whole: true },
];

export const describeSize = ({ severity, duration }: DroughtSize): string =>
  `severity ${formatNumber(severity)} and ${counted(duration, 'month')}`;

/** What to say of an inter-arrival time that the duration already implies; otherwise null. */
export function interarrivalRemark(duration: number, interarrival: number): string | null {
  if (interarrival > duration + 1) return null;
  return (
    `Every drought of ${counted(duration, 'month')} has an inter-arrival time of at least ${duration + 1}, ` +
    'so this value adds nothing. The copula does not know that: go by severity and duration alone.'
  );
}

export const conditionalRemark =
  'By convention, the years of a kind that is given a value reached are those of AND divided by ' +
  'the chance of that value. They are no waiting time: the chance says more.';

export const droughtModelMethod =
  'Distributions of the severity, duration and inter-arrival time of complete droughts were ranked ' +
  'by the Anderson–Darling statistic, passing over those whose upper tail the record contradicts. ' +
  'Copulas of each pair, and nested, symmetric, elliptical and vine copulas of all three, were ' +
  'fitted to ranks by likelihood and ranked by AICc. Whole months were treated as intervals. A ' +
  'drought under way is rated by how often one at least as severe and as long begins.';
