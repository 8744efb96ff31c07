import type { Presentation, Section } from '@qanat/figures';
import { monthNames, stepLabel } from '@qanat/hydro';
import { listed } from '../study/index.js';
import { stepNoun } from '../common/common-step.js';
import type { PairOptions } from './options.js';
import { presentPair } from './present/present-pair.js';
import type { JointResult } from './result.js';
import {
  isMostlySeasonal,
  seasonalCharts,
  seasonalSentence,
  seasonalTable,
} from './seasonal-cycle.js';
import type { SeriesFacts } from './series-pair.js';

const aggregateWords = { sum: 'totals', mean: 'means', min: 'minima', max: 'maxima' };

function preparation({ variables }: JointResult, facts: SeriesFacts, kept?: number[]): string {
  const taken = variables.map(({ label }, index) => {
    const how = facts.aggregates[index];
    return `${stepLabel(facts.step)} ${how ? aggregateWords[how] : 'values'} of ${label}`;
  });
  const names = monthNames[facts.calendar].filter((_, month) => kept?.includes(month + 1));
  return `The study took ${listed(taken)} over their shared period${kept ? `, in ${listed(names)} only` : ''}.`;
}

/** The joint study's presentation, with what the series' step and seasons add to it. */
export function presentSeriesPair(
  result: JointResult,
  facts: SeriesFacts,
  options: PairOptions & { months?: number[] },
): Presentation {
  const pair = presentPair(result, options, stepNoun(facts.step));
  const method = `${preparation(result, facts, options.months)} ${pair.method}`;
  const { seasonal, months } = facts;
  if (!seasonal) return { ...pair, method };
  const { variables, observations } = result;
  const [first, second] = variables.map(({ label }) => label);
  const sentence = seasonalSentence(first, second, seasonal);
  const section: Section = {
    id: 'seasons',
    title: 'Seasons',
    lead: sentence,
    blocks: [
      seasonalTable([{ name: `${first} and ${second}`, found: seasonal }]),
      ...seasonalCharts(variables, [observations.x, observations.y], months, 'pair'),
    ],
  };
  return {
    ...pair,
    method,
    // Otherwise a warning says it.
    findings: isMostlySeasonal(seasonal) ? pair.findings : [...pair.findings, sentence],
    sections: [...pair.sections, section],
  };
}
