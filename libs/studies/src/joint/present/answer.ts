import { formatNumber, formatYears, type KeyFigure } from '@qanat/figures';
import { copulaLabel, distributionLabel } from '@qanat/stats';
import { chosenFit } from '../../marginal/margin-analysis.js';
import { methodNames } from '../../marginal/wording.js';
import type { PairOptions } from '../options.js';
import type { JointResult, Range } from '../result.js';
import { capitalised, quantity, readableTime } from '../../study/wording.js';
import { describeEvent, periodNames } from '../wording.js';
import { SIGNIFICANCE } from '../../common/thresholds.js';
import { rarestRows } from './design-tables.js';

const describeRange = ({ lower, upper }: Range) =>
  `${formatNumber(lower)} to ${formatNumber(upper)}`;

function howOften(or: number | null, and: number | null): string {
  const [either, both] = [or, and].map((period) => formatYears(period ?? Infinity));
  return `is outdone in one trait or the other every ${either} years on average, and in both every ${both} years`;
}

function dependenceInWords({ tau, dependence }: JointResult): string {
  if (dependence.tauPValue >= SIGNIFICANCE) return 'show no clear dependence';
  const size = Math.abs(tau);
  const strength = size >= 0.6 ? 'strongly' : size >= 0.3 ? 'moderately' : 'weakly';
  return tau > 0 ? `rise together ${strength}` : `move ${strength} against each other`;
}

export function findings(result: JointResult, options: PairOptions, noun: string): string[] {
  const { variables, design, at, observations, model } = result;
  const [first, second] = variables;
  const outdone = {
    or: `A worse ${first.label} or a worse ${second.label}`,
    and: `A ${noun} that is worse in both`,
    kendall: `A rarer ${noun} of any shape`,
    survivalKendall: `A rarer ${noun} of any shape`,
  }[design.kind].replace(/^A event/, 'An event');
  const [rarest] = rarestRows(result);
  const { x, y, labels, periods } = observations;
  return [
    ...(at
      ? [`The ${noun} with ${describeEvent(variables, at.x, at.y)} ${howOften(at.or, at.and)}.`]
      : []),
    `For a ${formatYears(design.period)}-year ${periodNames[design.kind]} return period, design ` +
      `for ${describeEvent(variables, design.event.x, design.event.y)}. ${outdone} has a ` +
      `${formatNumber(design.risk, 'percent')} chance of coming within ${options.designLife} years.`,
    ...(rarest === undefined
      ? []
      : [
          `The rarest ${noun} on record (${/^\d/.test(labels[rarest]) ? readableTime(labels[rarest]) : labels[rarest].toLowerCase()}), with ` +
            `${describeEvent(variables, x[rarest], y[rarest])}, ` +
            `${howOften(periods.or[rarest], periods.and[rarest])}.`,
        ]),
    capitalised(
      `${first.label} and ${second.label} ${dependenceInWords(result)} (Kendall’s τ = ` +
        `${formatNumber(result.tau, { decimals: 2 })}), modelled by the ` +
        `${copulaLabel(model.copula)} copula.`,
    ),
  ];
}

export function keyFigures(result: JointResult, options: PairOptions, noun: string): KeyFigure[] {
  const { design, variables, model, n, interarrivalYears } = result;
  const level = formatNumber(options.confidence, 'percent');
  const designValue = (index: 0 | 1, axis: 'x' | 'y') => ({
    label: `${formatYears(design.period)}-year design ${variables[index].label}`,
    value: quantity(design.event[axis], variables[index]),
    ...(design.band && { detail: `${level} interval ${describeRange(design.band[axis])}` }),
  });
  return [
    designValue(0, 'x'),
    designValue(1, 'y'),
    {
      label: capitalised(`${noun}s fitted`),
      value: formatNumber(n, 'integer'),
      detail:
        interarrivalYears <= 1
          ? `${formatNumber(1 / interarrivalYears)} a year`
          : `one in ${formatNumber(interarrivalYears)} years`,
    },
    {
      label: 'Copula',
      value: copulaLabel(model.copula),
      detail: model.margins.map(({ distribution }) => distributionLabel(distribution)).join(' · '),
    },
  ];
}

export function methodParagraph(result: JointResult, options: PairOptions, noun: string): string {
  const { variables, model, n, interarrivalYears, bootstrap } = result;
  const margins = variables
    .map(({ label }, index) => {
      const isBySpacings = chosenFit(result.margins[index]).method === 'spacings';
      const exception = isBySpacings ? `, by ${methodNames.spacings} instead` : '';
      return `${label}: ${distributionLabel(model.margins[index].distribution)}${exception}`;
    })
    .join('; ');
  const copulaFit = {
    margins: 'by maximum likelihood on the fitted margins',
    ranks: 'by maximum pseudo-likelihood on ranks',
    tau: 'by inversion of Kendall’s τ',
  }[options.estimator];
  const choice = options.copula
    ? 'chosen by the analyst'
    : `the best of all families and rotations by ${options.rankCopulasBy.toUpperCase()}`;
  return [
    `Distributions were fitted to ${n} ${noun}s by`,
    `${options.marginEstimator === 'likelihood' ? 'maximum likelihood' : 'L-moments'} (${margins}).`,
    `The ${copulaLabel(model.copula)} copula, ${choice}, was fitted ${copulaFit}.`,
    `Return periods use a mean time between ${noun}s of ${formatNumber(interarrivalYears)} ${interarrivalYears === 1 ? 'year' : 'years'}.`,
    `The design ${noun} is the point of highest joint density on its contour.`,
    ...(bootstrap.replicates.length > 0
      ? [
          `Bands are bias-corrected and accelerated intervals from ${bootstrap.replicates.length}`,
          'parametric bootstrap replicates, each refitting both distributions and the copula;',
          'they leave out doubt about the choice of families.',
        ]
      : []),
  ].join(' ');
}
