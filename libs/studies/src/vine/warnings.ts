import { formatNumber } from '@qanat/figures';
import { copulaFamilies, type VinePair, type Warning } from '@qanat/stats';
import { pEquals } from '../marginal/wording.js';
import { listed, readableName } from '../study/wording.js';
import { hasHeavyTies } from './margins.js';
import { isSignificant, MOST_SEARCHED_IN_FULL, type VineOptions } from './options.js';
import { neighboursAreRelated } from './plan.js';
import type { VineResult } from './result.js';
import type { VineSample } from './vine-sample.js';
import { edgeText, whole } from './wording.js';

const EVENTS_PER_PARAMETER = 10;
const OFTEN_ADJUSTED = 0.05;

/** A Student copula at its greatest ν is no cause for doubt. */
const isNearlyGaussian = ({ copula }: VinePair) =>
  copula.family === 'student' && copula.parameters[1] === copulaFamilies.student.parameters[1].max;

export function vineWarnings(
  result: VineResult,
  options: VineOptions,
  sample: VineSample,
): Warning[] {
  const { method, vine, n, checks, columns } = result;
  const labels = columns.map(({ name }) => readableName(name));
  const atBound = vine.trees.flat().filter((pair) => pair.atBound && !isNearlyGaussian(pair));
  const tied = labels.filter((_, i) => hasHeavyTies(sample.columns[i].values));
  const bestOrder = result.orders[0].order.map((name) => columns.findIndex((c) => c.name === name));
  const { rosenblatt, adjustedShare = 0 } = checks ?? {};

  const doubts: Record<string, string | false> = {
    NOT_EXHAUSTIVE:
      method === 'beam' &&
      `Above ${MOST_SEARCHED_IN_FULL} variables there are too many orders to fit them all. A beam ` +
        'search found this one, and a better one may exist. A wider beam searches more.',
    NOTHING_TO_KEEP:
      options.prune &&
      method === 'all' &&
      !neighboursAreRelated(sample, bestOrder) &&
      'Every order puts two unrelated variables side by side, so none was skipped.',
    VINE_REJECTED:
      !!rosenblatt &&
      isSignificant(rosenblatt.pValue) &&
      `The Rosenblatt test rejects the vine (${pEquals(rosenblatt.pValue)}). With many events it ` +
        'detects small faults too: look at the scatter matrix before relying on the model.',
    FEW_EVENTS:
      n < EVENTS_PER_PARAMETER * vine.parameterCount &&
      `${whole(n)} events are few for ${vine.parameterCount} parameters, and the best order may ` +
        'have won by chance. Test each pair for independence, or use fewer variables.',
    COPULA_AT_BOUND:
      atBound.length > 0 &&
      `The copula of ${listed(atBound.map((pair) => `(${edgeText(pair, labels)})`))} lies on ` +
        'the edge of its allowed range.',
    TIES_AS_MIDPOINTS:
      options.ties === 'midpoints' &&
      tied.length > 0 &&
      `Many values of ${listed(tied)} are equal, and treating them as midpoints biases the fit.`,
    STORMS_ADJUSTED:
      adjustedShare > OFTEN_ADJUSTED &&
      `${formatNumber(adjustedShare, 'percent')} of the drawn storms had traits that no hourly rain ` +
        'can give, such as a peak above the depth, and were moved to the nearest possible storm. ' +
        'This mostly befalls light storms: a minimum depth avoids it.',
  };
  return Object.entries(doubts).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

/** What is said of several variables in the same words is said once. */
export function mergeWarnings(warnings: Warning[]): Warning[] {
  const parts = warnings.map(({ code, message }) => {
    const colon = message.indexOf(': ');
    return { code, name: message.slice(0, colon), claim: message.slice(colon) };
  });
  return [...new Map(parts.map(({ code, claim }) => [claim, code]))].map(([claim, code]) => {
    const names = parts.filter((part) => part.claim === claim).map(({ name }) => name);
    return { code, message: listed(names) + claim };
  });
}
