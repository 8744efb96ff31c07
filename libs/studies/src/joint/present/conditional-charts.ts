import { formatYears, type Axis, type Chart, type Layer } from '@qanat/figures';
import {
  conditionalCdf,
  conditionalDensity,
  conditionalQuantile,
  insideUnit,
  type Condition,
  type Joint,
  type Pair,
} from '@qanat/stats';
import { capitalised, quantity } from '../../study/wording.js';
import { axisOf, type JointVariable } from '../wording.js';

const POINTS = 90;

/** Values of the second variable from `low` to `high`, on a logarithmic axis if they span much. */
function grid(variable: JointVariable, low: number, high: number) {
  const logarithmic = low > 0 && high / low > 40;
  const values = Array.from({ length: POINTS }, (_, index) => {
    const share = index / (POINTS - 1);
    return logarithmic ? low * (high / low) ** share : low + share * (high - low);
  });
  const scale = logarithmic ? 'log' : 'linear';
  const axis: Axis = { ...axisOf(variable), scale, domain: [low, high] };
  return { values, axis };
}

/** From the bulk of the second variable to wherever it goes when the first is one of `given`. */
function gridAround(joint: Joint, variable: JointVariable, given: number[]) {
  const ends = [0.01, 0.999].flatMap((p) => [
    joint.margins[1].quantile(p),
    ...given.map((x) => conditionalQuantile(joint, x, p)),
  ]);
  return grid(variable, Math.min(...ends), Math.max(...ends));
}

const passing = (variable: JointVariable) => (variable.tail === 'upper' ? 'higher' : 'lower');

/** What one known value of the first variable says about the second. */
export function conditionalChanceChart(
  joint: Joint,
  [first, second]: Pair<JointVariable>,
  x: number,
): Chart {
  const { values, axis } = gridAround(joint, second, [x]);
  const percentBeyond = (cdf: (y: number) => number) =>
    values.map((y) => 100 * (second.tail === 'upper' ? 1 - cdf(y) : cdf(y)));
  const conditions: [Condition, string][] = [
    ['atLeast', 'at least'],
    ['equal', 'exactly'],
    ['atMost', 'at most'],
  ];
  const lines = conditions.map(([condition, words], index): Layer => ({
    type: 'line',
    name: capitalised(`${first.label} ${words} ${quantity(x, first)}`),
    colour: index,
    x: values,
    y: percentBeyond(conditionalCdf(joint, condition, x)),
  }));
  return {
    kind: 'chart',
    id: 'conditional-chance',
    title: capitalised(`${second.label} when ${first.label} is known`),
    caption: `The chance that ${second.label} is ${passing(second)} than each value.`,
    x: axis,
    y: { label: 'Chance', unit: '%', domain: [0, 100] },
    layers: [
      {
        ...{ type: 'line', name: 'Nothing known', colour: 'muted', dashed: true, x: values },
        y: percentBeyond(joint.margins[1].cdf),
      },
      ...lines,
    ],
  };
}

export function conditionalDensityChart(
  joint: Joint,
  [first, second]: Pair<JointVariable>,
  x: number,
): Chart {
  const [low, high] = [0.002, 0.997].map((p) => conditionalQuantile(joint, x, p));
  const values = Array.from({ length: POINTS }, (_, i) => low + ((high - low) * i) / (POINTS - 1));
  const density = values.map((y) => conditionalDensity(joint, x, y));
  const upper = density.map((value) => (Number.isFinite(value) ? value : null));
  const [from, median, to] = [0.05, 0.5, 0.95].map((p) => conditionalQuantile(joint, x, p));
  return {
    kind: 'chart',
    id: 'conditional-density',
    title: `Likely ${second.label} when ${first.label} is ${quantity(x, first)}`,
    caption: `Nine times in ten it lies between ${quantity(from, second)} and ${quantity(to, second)}.`,
    x: { ...axisOf(second), domain: [low, high] },
    y: { label: 'Density', unit: second.unit && `per ${second.unit}`, domain: [0, null] },
    layers: [
      { type: 'band', colour: 'primary', x: values, lower: values.map(() => 0), upper },
      { type: 'line', colour: 'primary', x: values, y: upper },
      { type: 'rule', axis: 'x', at: median, label: `Median ${quantity(median, second)}` },
    ],
  };
}

const LONGEST_PERIOD_SHOWN = 1e4;

/** The three conditional return periods, each for a few values of the first variable. */
export function conditionalPeriodCharts(joint: Joint, variables: Pair<JointVariable>): Chart[] {
  const [first, second] = variables;
  const mean = joint.model.interarrivalYears;
  const given = [2, 10, 100]
    .filter((period) => period > mean)
    .map((period) => ({ period, x: joint.margins[0].valueBeyond(mean / period) }));
  const { values, axis } = gridAround(
    joint,
    second,
    given.map(({ x }) => x),
  );
  const chances = {
    above: (x: number, y: number) => x * joint.both.cdf(x, y),
    'at-most': (x: number, y: number) => joint.onlySecond.cdf(1 - x, y) / (1 - x),
    equal: (x: number, y: number) => joint.both.cdfGivenU(x, y),
  };
  const conditions = {
    above: passing(first),
    'at-most': `no ${passing(first)}`,
    equal: 'equal',
  };
  return (['above', 'at-most', 'equal'] as const).map((condition) => ({
    kind: 'chart',
    id: `conditional-period-${condition}`,
    title: `Return period of ${second.label}, given ${conditions[condition]} ${first.label}`,
    caption:
      condition === 'above'
        ? `By convention, the AND period divided by the chance of that ${first.label}. It measures rarity, and is no waiting time.`
        : undefined,
    x: axis,
    y: {
      label: 'Return period',
      unit: 'years',
      scale: 'log',
      domain: [mean, LONGEST_PERIOD_SHOWN * (condition === 'above' ? 100 : 1)],
    },
    layers: given.map(({ period, x }, index) => ({
      type: 'line',
      name: `${formatYears(period)}-year ${first.label}, ${quantity(x, first)}`,
      colour: index,
      x: values,
      y: values.map(
        (y) => mean / insideUnit(chances[condition](mean / period, joint.margins[1].beyond(y))),
      ),
    })),
  }));
}
