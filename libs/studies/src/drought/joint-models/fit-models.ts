import {
  createDistribution,
  createRandom,
  createTrivariate,
  InputError,
  mapTriple,
  rankTiedPair,
  rankTrivariate,
  type TrivariateRanking,
  type Triple,
  type Warning,
} from '@qanat/stats';
import { MOST_REPLICATES } from '../options.js';
import { counted } from '../../study/wording.js';
import { chooseMargin, observedValue, testMargin } from './margins.js';
import type { DroughtMargin, DroughtModels, DroughtSize, OngoingRating } from './models.js';
import { rateOngoing } from './ongoing.js';
import { modelWarnings } from './warnings.js';
import { traits } from './wording.js';

const MINIMUM_DROUGHTS = 15;
const COVER_POINTS = 2048;
const STORED_DIGITS = 6;

interface Drought extends DroughtSize {
  start: string;
  interarrival: number | null;
  complete: boolean;
}

export interface DroughtModelInput {
  events: readonly Drought[];
  meanInterarrivalYears: number | null;
  /** The drought under way, as far as it has come. */
  ongoing?: DroughtSize;
  seed: number;
  bootstrap: number;
}

const inOrder = (a: Drought, b: Drought) =>
  a.severity - b.severity ||
  a.duration - b.duration ||
  (a.interarrival ?? 0) - (b.interarrival ?? 0) ||
  Number(a.start > b.start) - Number(a.start < b.start);

const streamsOf = ({ seed, bootstrap }: DroughtModelInput, purpose: string) =>
  Array.from({ length: Math.min(bootstrap, MOST_REPLICATES) }, (_, replicate) =>
    createRandom(seed, 'drought-models', purpose, replicate),
  );

function tooFew(count: number, which = ''): InputError {
  return new InputError(
    'TOO_FEW_DROUGHTS',
    `The record has ${counted(count, 'complete drought')}${which}; a joint model needs ${MINIMUM_DROUGHTS}. ` +
      'Use a longer record, an index with a shorter window, or a higher threshold.',
  );
}

function requireVariety(values: number[], label: string): number[] {
  if (new Set(values).size >= 3) return values;
  throw new InputError(
    'NO_VARIETY',
    `The droughts have fewer than 3 different values of ${label}, so no distribution can be fitted. ` +
      'Use a longer record, an index with a longer window, or a higher threshold.',
  );
}

function fitSeverityAndDuration({ events, meanInterarrivalYears, ongoing }: DroughtModelInput) {
  const complete = events.filter((event) => event.complete).sort(inOrder);
  if (complete.length < MINIMUM_DROUGHTS || meanInterarrivalYears === null) {
    throw tooFew(complete.length);
  }
  const [severity, duration] = (['severity', 'duration'] as const).map((trait, i) => {
    const values = requireVariety(
      complete.map((event) => event[trait]),
      trait,
    );
    return { values, margin: chooseMargin(values, { ...traits[i], soFar: ongoing?.[trait] }) };
  });
  const pair = rankTiedPair(severity.values, duration.values, ['severity', 'duration']);
  return {
    complete,
    interarrivalYears: meanInterarrivalYears,
    margins: [severity.margin, duration.margin] as [DroughtMargin, DroughtMargin],
    pairs: [pair] as [typeof pair],
  };
}

function impossibleShare(margins: Triple<DroughtMargin>, { fits }: TrivariateRanking): number {
  const monthsAt = margins.map((margin) => {
    const { quantile } = createDistribution(margin.model);
    return (p: number) => observedValue(margin, quantile(p));
  });
  const points = createTrivariate(fits[0].model).cover(COVER_POINTS);
  const impossible = points.filter(({ point }) => monthsAt[1](point[1]) > monthsAt[2](point[2]));
  return impossible.length / COVER_POINTS;
}

/** Rounds the scores, of which a station has hundreds, and leaves the parameters whole. */
function compact(models: DroughtModels): DroughtModels {
  const scores = new Set(['andersonDarling', 'rareValue', 'logLikelihood', 'aicc', 'rmse']);
  const shorten = (key: string, value: unknown) =>
    scores.has(key) && typeof value === 'number' ? Number(value.toPrecision(STORED_DIGITS)) : value;
  return JSON.parse(JSON.stringify(models, shorten)) as DroughtModels;
}

function fitAll(input: DroughtModelInput): DroughtModels {
  const { complete, ...two } = fitSeverityAndDuration(input);
  const rows = complete.flatMap(({ severity, duration, interarrival }) =>
    interarrival === null ? [] : [[severity, duration, interarrival]],
  );
  if (rows.length < MINIMUM_DROUGHTS) throw tooFew(rows.length, ' with a known inter-arrival time');
  const columns = mapTriple(traits, ({ label }, i) =>
    requireVariety(
      rows.map((row) => row[i]),
      label,
    ),
  );
  const margins = mapTriple([...two.margins, chooseMargin(columns[2], traits[2])], (margin, i) => {
    const values =
      i === 2 ? columns[2] : complete.map((event) => [event.severity, event.duration][i]);
    return { ...margin, pValue: testMargin(margin, values, streamsOf(input, traits[i].name)) };
  });
  const withInterarrival = (i: number) =>
    rankTiedPair(columns[i], columns[2], [traits[i].label, traits[2].label]);
  const pairs: DroughtModels['pairs'] = [two.pairs[0], withInterarrival(0), withInterarrival(1)];
  const trivariate = rankTrivariate(columns, pairs);
  return compact({
    droughts: {
      start: complete.map(({ start }) => start),
      severity: complete.map(({ severity }) => severity),
      duration: complete.map(({ duration }) => duration),
      interarrival: complete.map(({ interarrival }) => interarrival),
    },
    interarrivalYears: two.interarrivalYears,
    margins,
    pairs,
    trivariate,
    impossibleShare: impossibleShare(margins, trivariate),
    ongoing: input.ongoing
      ? rateOngoing(two, input.ongoing, complete.length, streamsOf(input, 'ongoing'))
      : null,
  });
}

function faultOf(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

/** The joint models of a station's complete droughts, or the reason why it has none. */
export function fitDroughtModels(input: DroughtModelInput): {
  models: DroughtModels | null;
  reason: string | null;
  warnings: Warning[];
} {
  try {
    const models = fitAll(input);
    return { models, reason: null, warnings: modelWarnings(models) };
  } catch (error) {
    const { code, message } = faultOf(error);
    return { models: null, reason: message, warnings: [{ code, message }] };
  }
}

/** The `ongoing` of `fitDroughtModels` alone, for a small part of the work. */
export function rateOngoingDrought(input: DroughtModelInput & { ongoing: DroughtSize }): {
  rating: OngoingRating | null;
  reason: string | null;
} {
  try {
    const { complete, ...models } = fitSeverityAndDuration(input);
    const streams = streamsOf(input, 'ongoing');
    return { rating: rateOngoing(models, input.ongoing, complete.length, streams), reason: null };
  } catch (error) {
    return { rating: null, reason: faultOf(error).message };
  }
}
