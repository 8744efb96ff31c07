import { formatNumber, type KeyFigure, type Presentation } from '@qanat/figures';
import { counted, listed, readableTime } from '../../study/index.js';
import { checks, type ScoreName } from '../checks.js';
import { MOST_IN_RANGE } from '../evidence.js';
import { correlationOf } from '../options.js';
import type { RainfallResult, RainScore } from '../result.js';
import type { RainfallReport } from '../synthetic-records.js';
import { inSeason, inSentence, scoreLabel, slotName } from '../wording.js';
import { behaviourSections } from './behaviour.js';
import { changeSection, formsFinding, scenarioSection } from './change.js';
import { gaugesSection, parametersSection } from './parameters.js';
import { describeMiss, scorecardSection } from './scorecard.js';

const judged = ({ scores }: RainfallResult, main: boolean) =>
  scores.filter(({ name, passed }) => passed !== null && Boolean(checks[name].main) === main);

function listMisses({ model }: RainfallResult, scores: RainScore[]): string {
  return listed(
    scores.flatMap(({ name, passed, ratio }) =>
      passed || ratio === null
        ? []
        : [`${inSentence(scoreLabel(model.season, name))} (${describeMiss(ratio)})`],
    ),
  );
}

function verdicts(result: RainfallResult): string[] {
  const main = judged(result, true);
  const passed = main.filter((score) => score.passed).length;
  const further = listMisses(result, judged(result, false));
  return [
    passed === main.length
      ? `The synthetic rain behaves like the record: it passes all ${main.length} main checks.`
      : `The synthetic rain passes ${passed} of ${main.length} main checks. It fails on ${listMisses(result, main)}.`,
    ...(further ? [`Among the further checks, it fails on ${further}.`] : []),
  ];
}

function scenarioFinding({ scenario, model }: RainfallResult): string[] {
  if (!scenario) return [];
  const [fitted, changed] = [scenario.fitted, scenario.changed].map((months) =>
    formatNumber(
      months.reduce((sum, { total }) => sum + total, 0),
      'integer',
    ),
  );
  return [
    inSeason(
      model.season,
      `In the scenario the mean gauge has ${changed} mm a year, against ${fitted} mm as fitted.`,
    ),
  ];
}

function keyFigures({ result, options }: RainfallReport): KeyFigure[] {
  const main = judged(result, true);
  const headline = (name: ScoreName): KeyFigure[] =>
    main
      .filter((score) => score.name === name)
      .map(({ simulated, observed }) => {
        const shown = (value: number | null) =>
          `${formatNumber(value, 'integer')} ${checks[name].unit}`;
        return {
          label: scoreLabel(result.model.season, name),
          value: shown(simulated),
          detail: `observed ${shown(observed)}`,
        };
      });
  return [
    {
      label: 'Main checks passed',
      value: `${main.filter(({ passed }) => passed).length} of ${main.length}`,
      detail: `${options.model} model`,
    },
    {
      label: 'Synthetic records',
      value: formatNumber(options.replicates, 'integer'),
      detail: `of ${counted(options.years, 'year')} at ${counted(result.gauges.length, 'gauge')}`,
    },
    ...headline('heavyDay'),
    ...headline('longestDrySpell'),
  ];
}

const formSentences = {
  stationary: 'All years were pooled.',
  yearly: 'Each year has its own parameters, shrunk toward the pooled ones.',
  trend: 'Each parameter follows a line in the year, on a log-odds or log scale.',
};

function method({ result: { model, gauges, period }, options }: RainfallReport): string {
  const { season } = model;
  const calendar = season.calendar === 'gregorian' ? 'Gregorian' : 'Solar Hijri';
  const span =
    season.length === 12
      ? ''
      : ` from ${slotName(season, 0)} to ${slotName(season, season.length - 1)}`;
  const estimator = options.estimator === 'thom' ? "Thom's estimator" : 'maximum likelihood';
  const correlations =
    correlationOf(options) === 'published'
      ? "come from Yule's Q for occurrence and Spearman's ρ for amounts"
      : 'were solved to reproduce the observed ones';
  return [
    `A multisite generator after Wilks (1998) was fitted to daily rain at ${counted(gauges.length, 'gauge')}, from ` +
      `${readableTime(period.first)} to ${readableTime(period.last)}, for each ${calendar} month${span}.`,
    `A day is wet above ${options.wetAbove} mm.`,
    model.extension
      ? 'Wet days follow a Markov chain in which the chance of rain falls as a dry spell lengthens. Amounts have a gamma ' +
        'body and a Pareto tail, are lighter at the edge of a wet area, carry over between wet days and share a random monthly ' +
        'factor. These parts were fitted to the tail, correlations and spreads of the record, so the scorecard shows how ' +
        'well the model can hold the record, and is not an independent test.'
      : `Wet days follow a first-order Markov chain, and amounts a gamma distribution fitted by ${estimator}.`,
    formSentences[options.parameters],
    gauges.length > 1 &&
      `Correlations between gauges ${correlations}, and each matrix was replaced by the nearest valid one (Higham, 2002).`,
    `The scores rest on ${counted(options.replicates, 'replicate')} from seed ${options.seed}` +
      (options.replicates > MOST_IN_RANGE
        ? `, and their ranges on the first ${formatNumber(MOST_IN_RANGE)}.`
        : '.'),
  ]
    .filter(Boolean)
    .join(' ');
}

export function presentRainfall(report: RainfallReport): Presentation {
  const { result, options } = report;
  const { gauges } = result;
  return {
    title: `Synthetic daily rain at ${gauges.length === 1 ? gauges[0].name : `${gauges.length} gauges`}`,
    findings: [...verdicts(result), ...scenarioFinding(result), formsFinding(result)],
    keyFigures: keyFigures(report),
    sections: [
      scorecardSection(result),
      ...scenarioSection(result),
      ...behaviourSections(result),
      parametersSection(result),
      changeSection(result, options),
      gaugesSection(result),
    ],
    method: method(report),
  };
}
