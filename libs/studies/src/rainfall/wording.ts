import { monthNames, monthOfSlot, type ParameterName, type Season } from '@qanat/hydro';
import { checks, type ScoreName } from './checks.js';

export const slotName = (season: Season, slot: number): string =>
  monthNames[season.calendar][monthOfSlot(season, slot) - 1];

export const slotNames = (season: Season): string[] =>
  Array.from({ length: season.length }, (_, slot) => slotName(season, slot));

/** What a year means: the words as they are for a whole year, or turned to speak of a season. */
export const inSeason = ({ length }: Season, text: string): string =>
  length === 12
    ? text
    : text
        .replace(/annual/g, 'seasonal')
        .replace(/Annual/g, 'Seasonal')
        .replace(/\ba (mean )?year\b/g, 'a $1season');

export const scoreLabel = (season: Season, name: ScoreName): string =>
  inSeason(season, checks[name].label);

/** A label as it reads inside a sentence. */
export const inSentence = (label: string): string => label.charAt(0).toLowerCase() + label.slice(1);

export const parameterLabels: Record<
  ParameterName,
  { label: string; short: string; unit?: string }
> = {
  p01: { label: 'Chance of rain after a dry day', short: 'P01' },
  p11: { label: 'Chance of rain after a wet day', short: 'P11' },
  mean: { label: 'Mean wet-day amount', short: 'Mean', unit: 'mm' },
  shape: { label: 'Gamma shape', short: 'Shape' },
};
