import type { Variable } from '@qanat/hydro';
import { anyWord, oneOf, plain, wordsOf } from '../cells/text.js';
import type { Quantity } from '../readings.js';
import { looksLikeUnit, parseUnit } from './units.js';

const highest = anyWord('max|maximum|maxima|maximale|highest|high|حداکثر|بیشینه');
const lowest = anyWord('min|minimum|minima|minimale|lowest|low|حداقل|کمینه');

/** Words that make a column something other than the variable that it mentions. */
const derived = anyWord(
  'days?|hours|count|number|anomaly|anom|index|change|diff|log|error|probability|percent|ratio',
  'direction|dir|gusts?|volume|intensity|type|range|soil|ground|apparent|net|deficit|base|sd|std',
  '(water|sea|wet bulb) temp\\w*',
);

/** Abbreviations count only as a whole heading. */
const abbreviations: [Variable, RegExp][] = [
  ['precipitation', oneOf('pr|prc|pcp|ppt|pp|rr|rrr|rr24')],
  ['discharge', oneOf('q|qobs|qd|qmean|q (obs|mean|daily)')],
  ['tmax', oneOf('t ?max|max ?t|tx|tmx|tasmax|maxtemp|tempmax')],
  ['tmin', oneOf('t ?min|min ?t|tn|tmn|tasmin|mintemp|tempmin')],
  ['tmean', oneOf('t ?(mean|avg|ave|med)|tm|tg|tas|meantemp')],
  ['tdew', oneOf('t ?dew|td')],
  ['rhmax', oneOf('rhmax|rhx')],
  ['rhmin', oneOf('rhmin|rhn')],
  ['rhmean', oneOf('rhmean|rhavg')],
  ['wind', oneOf('u2|u10|ws')],
  ['sunshine', oneOf('sun|(sun|sunshine) hours|ssh|ساعات? افتابی')],
  ['radiation', oneOf('rs|srad|solar')],
];

/** Words that name a variable anywhere in a heading or title, with its maximum and minimum. */
const words: [RegExp, Variable, (Variable | null)?, (Variable | null)?][] = [
  [
    anyWord(
      'precip\\w*|prcp|prec|rain|rainfall|niederschlag\\w*|pluie|lluvia|pioggia|chuva|neerslag',
      'بارش|بارندگی|باران|осадки',
    ),
    'precipitation',
  ],
  [
    anyWord(
      'discharge|(stream|in|out)?flows?|abfluss|durchfluss|debit|caudal|portata|vazao|afvoer|دبی|ابدهی|расход',
    ),
    'discharge',
  ],
  [anyWord('et0|eto|etref|pet|(reference|potential) (et|evapotranspiration)'), 'et0'],
  [anyWord('dew ?point( temp\\w*)?|نقطه شبنم'), 'tdew', null, null],
  [anyWord('(?<!point )(temp|temperatur[ae]?)|دما|دمای'), 'tmean', 'tmax', 'tmin'],
  [anyWord('rh|(?<!(specific|absolute) )humidity|رطوبت نسبی'), 'rhmean', 'rhmax', 'rhmin'],
  [anyWord('wind|windspeed|سرعت باد'), 'wind', null, null],
  [anyWord('sunshine'), 'sunshine'],
  [anyWord('radiation|تابش'), 'radiation'],
];

/** The one variable that the words mention; null if there is none, or several. */
function mentionedVariable(text: string): Variable | null {
  const found = words.filter(([pattern]) => pattern.test(text));
  if (found.length !== 1) return null;
  const [[, usual, atMost = usual, atLeast = usual]] = found;
  return highest.test(text) ? atMost : lowest.test(text) ? atLeast : usual;
}

function variableNamed(name: string): Variable | null {
  const text = wordsOf(name);
  const abbreviated = abbreviations.find(([, pattern]) => pattern.test(text));
  return abbreviated?.[0] ?? (derived.test(text) ? null : mentionedVariable(text));
}

const bracketed = /[([（]([^()[\]（）]*)[)\]）]/g;

/** `Flow (cfs)`, `flow [cfs]`, `flow, cfs`, `flow in cfs` and `flow_cfs` are all flow in cfs. */
export function splitHeading(heading: string): { name: string; unit: string | null } {
  const inBrackets = [...heading.matchAll(bracketed)].findLast(([, text]) => looksLikeUnit(text));
  if (inBrackets) {
    const name = heading.replace(inBrackets[0], '').replace(/\s+/g, ' ').trim();
    return { name: name || heading, unit: inBrackets[1].trim() };
  }
  for (const { index, 0: joint } of heading.matchAll(/,? in |, ?|[ _./]/g)) {
    const [name, unit] = [heading.slice(0, index), heading.slice(index + joint.length)];
    const parsed = name === '' ? null : parseUnit(unit);
    if (parsed === null || /^min$/i.test(unit)) continue;
    // "Gauge C" and "flow_in" hold no unit; "tmax_C" and "rain_in" do.
    const variable = variableNamed(name);
    const fits =
      parsed.dimension === 'temperature'
        ? variable?.startsWith('t')
        : variable === 'precipitation' && parsed.dimension === 'depth';
    if (fits || !/^(\w|in)$/i.test(unit)) return { name, unit };
  }
  return {
    name: heading,
    unit: parseUnit(heading) && heading.length > 1 && !/^min$/i.test(heading) ? heading : null,
  };
}

export function describeHeading(heading: string): Quantity {
  const { name, unit } = splitHeading(heading);
  const isRain = /^p$/i.test(name) && parseUnit(unit ?? '')?.dimension === 'depth';
  return { name, unit, variable: isRain ? 'precipitation' : variableNamed(name) };
}

/** The variable that a name such as `basin-tmax.csv` hints at. Only a person can confirm it. */
export function variableInFileName(fileName: string): Variable | null {
  const text = wordsOf(fileName.replace(/\.\w+$/, '').replace(/[-_.]+/g, ' '));
  // Shorter abbreviations could be anything, such as the code of a province.
  const long = text.split(' ').filter((word) => word.length >= 4);
  const found = abbreviations.filter(([, pattern]) => long.some((word) => pattern.test(word)));
  if (found.length > 0) return found.length === 1 ? found[0][0] : null;
  return derived.test(text) ? null : mentionedVariable(text);
}

/** What the lines above a table say that its values are: `Monthly rainfall (mm)`, `Unit: cfs`. */
export function describeTitle(lines: string[]): Omit<Quantity, 'name'> {
  const text = plain(lines.join(' ; '));
  const stated = [...text.matchAll(bracketed), ...text.matchAll(/\b(?:units?\W+|in )([^\s;,]+)/gi)]
    .map(([, unit]) => unit)
    .filter((unit) => !/^(m|h|s|min|met(er|re)s|hours?|minutes)$/i.test(unit) && parseUnit(unit));
  const saysOther = anyWord('anomal\\w+|index|days|volume').test(wordsOf(text));
  return {
    variable: saysOther ? null : mentionedVariable(wordsOf(text)),
    unit: new Set(stated).size === 1 ? stated[0] : null,
  };
}

const traits = anyWord(
  'peaks?|qp|qmax|amax|volume|duration|severity|depth|intensity|magnitude|base time|اوج|حجم|تداوم',
);

/** Whether a column is named as a trait of floods, droughts or storms. */
export const isTrait = (name: string): boolean => traits.test(wordsOf(name));

/** Whether a name that a person typed means this series or column, with or without its unit. */
export function matchesName(name: string, typed: string): boolean {
  const folded = (text: string) => plain(text).trim().toLowerCase();
  return [typed, splitHeading(typed).name].some((form) => folded(form) === folded(name));
}
