import { formatNumber, formatYears } from '@qanat/figures';
import { copulaLabel, type Pair, type Warning } from '@qanat/stats';
import { SIGNIFICANCE, TRUSTED_SPAN } from '../common/thresholds.js';
import type { PairOptions } from './options.js';
import type { JointResult } from './result.js';

function copulaWarnings({ copulas, tau, dependence }: JointResult): Warning[] {
  const chosen = copulas.find((fit) => fit.chosen);
  if (!chosen) return [];
  const name = `The ${copulaLabel(chosen)} copula`;
  const warnings: Warning[] = [];
  if (!chosen.suitable) {
    warnings.push({
      code: 'COPULA_UNSUITABLE',
      message: `${name} was chosen by hand, but does not suit these events. ${chosen.reason}`,
    });
  }
  if (chosen.atBound) {
    warnings.push({
      code: 'COPULA_ON_BOUND',
      message: `${name} has a parameter on the edge of its range; another family may suit better.`,
    });
  }
  if (chosen.test && chosen.test.pValue < SIGNIFICANCE) {
    const passing = copulas.find((fit) => fit.test && fit.test.pValue >= SIGNIFICANCE);
    const cure = passing
      ? `Compare with the ${copulaLabel(passing)} copula, which passes.`
      : 'No tested copula passes, so read the joint return periods with care.';
    warnings.push({
      code: 'COPULA_REJECTED',
      message: `${name} is rejected by its goodness-of-fit test (p = ${formatNumber(chosen.test.pValue, { decimals: 3 })}). ${cure}`,
    });
  }
  if (dependence.tauPValue >= SIGNIFICANCE) {
    warnings.push({
      code: 'WEAK_DEPENDENCE',
      message:
        `Kendall’s τ of ${formatNumber(tau, { decimals: 2 })} could be chance, so the record ` +
        'says little about how the two variables go together.',
    });
  }
  return warnings;
}

function designWarnings(result: JointResult, options: PairOptions): Warning[] {
  const { design, bootstrap, at } = result;
  const recordYears = result.n * result.interarrivalYears;
  const warnings: Warning[] = [];
  const beyondRecord = (subject: string) => ({
    code: 'BEYOND_RECORD',
    message:
      `${subject} is far beyond the record of about ${formatYears(recordYears)} years, ` +
      'and rests on the tails of the fitted model.',
  });
  if (design.period > TRUSTED_SPAN * recordYears) {
    warnings.push(beyondRecord(`The design return period of ${formatYears(design.period)} years`));
  }
  if (at?.reason) warnings.push({ code: 'EVENT_OUT_OF_RANGE', message: at.reason });
  else if (at && (at.and ?? Infinity) > TRUSTED_SPAN * recordYears) {
    warnings.push(beyondRecord('The rated event'));
  }
  if (design.event.atEdge) {
    warnings.push({
      code: 'DESIGN_AT_EDGE',
      message:
        'The most likely event lies at one end of the design contour. Try the design against ' +
        'the events of the ensemble instead.',
    });
  }
  if (options.bootstrap > 0 && !design.band) {
    warnings.push({
      code: 'NO_BANDS',
      message: 'Too few bootstrap replicates could be fitted to give bands. Ask for more.',
    });
  } else if (bootstrap.discarded > 0.05 * options.bootstrap) {
    warnings.push({
      code: 'REPLICATES_DISCARDED',
      message:
        `${bootstrap.discarded} of ${options.bootstrap} bootstrap replicates could not be ` +
        'fitted, so the bands may be too narrow.',
    });
  }
  return warnings;
}

/** What both margins would say of the record is said once, and for the pair. */
function mergeMarginWarnings([first, second]: Pair<Warning[]>, result: JointResult): Warning[] {
  const ownWarnings = [...first, ...second].filter(
    ({ code }) => code !== 'SHORT_RECORD' && code !== 'BEYOND_RECORD',
  );
  if (!first.some(({ code }) => code === 'SHORT_RECORD')) return ownWarnings;
  const years = formatYears(result.n * result.interarrivalYears);
  const message = `The record is short (${result.n} events in about ${years} years), so the choice of model is uncertain and rare values may change much as it grows.`;
  return [{ code: 'SHORT_RECORD', message }, ...ownWarnings];
}

export function jointWarnings(
  result: JointResult,
  options: PairOptions,
  ofMargins: Pair<Warning[]>,
): Warning[] {
  return [
    ...mergeMarginWarnings(ofMargins, result),
    ...copulaWarnings(result),
    ...designWarnings(result, options),
  ];
}
