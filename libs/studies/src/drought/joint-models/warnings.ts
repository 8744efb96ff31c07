import { formatNumber, formatYears } from '@qanat/figures';
import { distributionLabel, type Warning } from '@qanat/stats';
import { pEquals } from '../../marginal/wording.js';
import { listed } from '../../study/wording.js';
import { SIGNIFICANCE, TRUSTED_SPAN } from '../../common/thresholds.js';
import type { DroughtModels } from './models.js';
import { traits } from './wording.js';

const FEW_DROUGHTS = 30;
const NOTABLE_SHARE = 0.15;

export function modelWarnings(models: DroughtModels): Warning[] {
  const { droughts, margins, pairs, trivariate, ongoing, impossibleShare } = models;
  const count = droughts.severity.length;
  const years = count * models.interarrivalYears;
  const doubtful = margins.flatMap(({ model, pValue, ranking: [{ reason }] }, i) => {
    const name = `${distributionLabel(model.distribution)} for ${traits[i].label}`;
    if (pValue !== null && pValue < SIGNIFICANCE) return [`${name} (${pEquals(pValue)})`];
    return reason ? [`${name} (its upper tail)`] : [];
  });
  const doubts: [code: string, applies: boolean, message: string][] = [
    [
      'FEW_DROUGHTS',
      count < FEW_DROUGHTS,
      `The joint models rest on only ${count} droughts. Below ${FEW_DROUGHTS}, the choice of families and long return periods are very uncertain.`,
    ],
    [
      'DROUGHT_MARGIN_REJECTED',
      doubtful.length > 0,
      `The best distribution fails its test: ${listed(doubtful)}. Treat the droughts' return periods as rough.`,
    ],
    [
      'DROUGHT_COPULA_AT_BOUND',
      pairs[0].fits[0].atBound || trivariate.fits[0].atBound,
      "A parameter of the droughts' copula is on the edge of its range. Compare it with the next in the ranking.",
    ],
    [
      'IMPOSSIBLE_DROUGHTS',
      impossibleShare > NOTABLE_SHARE,
      `${formatNumber(impossibleShare, 'percent')} of the three-variable model's droughts outlast their own inter-arrival time, which none can. Prefer the return periods of severity and duration.`,
    ],
    [
      'DROUGHT_BEYOND_RECORD',
      ongoing !== null && (ongoing.and ?? Infinity) > TRUSTED_SPAN * years,
      `The return period of the drought under way lies far beyond the ${formatYears(years)} years of droughts behind it. Read it as "rarer than any on record".`,
    ],
  ];
  return doubts.filter(([, applies]) => applies).map(([code, , message]) => ({ code, message }));
}
