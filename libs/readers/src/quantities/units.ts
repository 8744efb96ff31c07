import { DAY, HOUR, type Variable } from '@qanat/hydro';
import { oneOf, plain } from '../cells/text.js';

export type Dimension = 'depth' | 'flow' | 'temperature' | 'speed' | 'share' | 'time' | 'energy';

/** standard = (written + offset) × times ÷ over. Dividing keeps 3 tenths exactly 0.3. */
export interface Unit {
  /** Null for bare tenths, which scale any variable. */
  dimension: Dimension | null;
  times: number;
  over: number;
  offset: number;
  /** For an amount in a stated time, such as mm/h: that time. */
  per?: number | 'month';
}

export const dimensionOf: Record<Variable, Dimension> = {
  precipitation: 'depth',
  et0: 'depth',
  discharge: 'flow',
  tmax: 'temperature',
  tmin: 'temperature',
  tmean: 'temperature',
  tdew: 'temperature',
  rhmax: 'share',
  rhmin: 'share',
  rhmean: 'share',
  wind: 'speed',
  sunshine: 'time',
  radiation: 'energy',
};

export const unitExamples: Record<Dimension, string> = {
  depth: 'mm, 0.1mm, cm or in',
  flow: 'm3/s, cfs, l/s or ML/d',
  temperature: 'C, 0.1C, F or K',
  speed: 'm/s, km/h, mph or knots',
  share: '% or fraction',
  time: 'h, min or s',
  energy: 'MJ/m2, J/cm2, kWh/m2 or W/m2',
};

const CUBIC_FOOT = 0.028316846592;

function unit(dimension: Dimension, spellings: string, times = 1, over = 1, offset = 0) {
  return { spellings: oneOf(spellings), unit: { dimension, times, over, offset } };
}

const units = [
  unit('depth', 'mm|mill?imet(er|re)s?|kg/m2|l/m2|میلیمتر|мм'),
  unit('depth', 'cm|centimet(er|re)s?', 10),
  unit('depth', 'm|met(er|re)s?', 1000),
  unit('depth', 'in|inch|inches|"', 25.4),
  unit('flow', '(m3|cubicmet(er|re)s?|cum)/s|m3s|cms|cumecs?|مترمکعب(بر|در)ثانیه|м3/с'),
  unit('flow', '(ft3|cuft|cubicf(ee|oo)t)/s|ft3s|cfs|cusecs?', CUBIC_FOOT),
  unit('flow', 'kcfs', 1000 * CUBIC_FOOT),
  unit('flow', '(l|lt|lit|lit(er|re)s?)/s|lps|لیتر(بر|در)ثانیه', 1, 1000),
  unit('flow', 'm3/h', 1, 3600),
  unit('flow', 'm3/d', 1, 86_400),
  unit('flow', 'ml/d|megalit(er|re)s/d', 1000, 86_400),
  unit('temperature', '(°|o|deg(rees?)?)?(c|celsius|centigrade)|(درجه)?(سانتیگراد|سلسیوس)'),
  unit('temperature', '(°|o|deg(rees?)?)?(f|fahrenheit)', 5, 9, -32),
  unit('temperature', '°?k|kelvin', 1, 1, -273.15),
  unit('speed', 'm/s|mps|met(er|re)s?/s|متربرثانیه'),
  unit('speed', 'km/h|kmh|kph|kmph', 1000, 3600),
  unit('speed', 'km/d', 1000, 86_400),
  unit('speed', 'mph|mp/h|mi/h|miles/h', 0.44704),
  unit('speed', 'kn|kts?|knots?|نات', 1852, 3600),
  unit('share', '%|percent|pct|درصد'),
  unit('share', 'fraction', 100),
  unit('time', 'h|hrs?|hours?|ساعت'),
  unit('time', 'min|minutes', 1, 60),
  unit('time', 's|seconds', 1, 3600),
  unit('energy', 'mj/m2'),
  unit('energy', 'kj/m2', 1, 1000),
  unit('energy', 'j/cm2', 1, 100),
  unit('energy', 'kw-?hr?/m2', 3.6),
  unit('energy', 'wh/m2', 3.6, 1000),
  unit('energy', 'ly|langleys?|cal/cm2', 0.04184),
];

const periods: Record<string, Unit['per']> = { h: HOUR, d: DAY, month: 'month', year: undefined };

function spelling(text: string): string {
  return plain(text)
    .toLowerCase()
    .replace(/[ .·*](\p{L}+)\^?-([12])/gu, (_, base, power) => `/${base}${power > 1 ? power : ''}`)
    .replace(/[ _]per[ _]/g, '/')
    .replace(/^(m3|ft3|l)_s$/, '$1/s')
    .replace(/[\s^_]|\*\*|\.$/g, '')
    .replace(/\/(sec|seg|second)$/, '/s')
    .replace(/\/(hr|hour)$/, '/h')
    .replace(/\/(day|dia|jour|tag)$/, '/d');
}

function parseSpelling(text: string): Unit | null {
  const known = units.find(({ spellings }) => spellings.test(text));
  if (known) return known.unit;
  if (text === 'w/m2') return parseSpelling('wh/m2/h');
  const [, amount, period] = /^(.+)\/(h|d|month|year)$/.exec(text) ?? [];
  const base = amount === undefined ? null : parseSpelling(amount);
  const accumulates = ['depth', 'time', 'energy'].includes(base?.dimension ?? '');
  return base && accumulates ? { ...base, per: periods[period] } : null;
}

/** A unit that can be converted, however it is spelled; otherwise null. */
export function parseUnit(text: string): Unit | null {
  if (text.length > 40) return null;
  const [, hundredths, tenths, rest] =
    /^(?:(0[.,]01|1\/100|hundredths?)|(0[.,]1|1\/10|tenths?))?(?:of(?:an?(?=[dim]))?)?(.*)$/.exec(
      spelling(text),
    ) ?? [];
  const parts = hundredths ? 100 : tenths ? 10 : 1;
  if (!rest) return parts > 1 ? { dimension: null, times: 1, over: parts, offset: 0 } : null;
  const base = parseSpelling(rest);
  return base && { ...base, over: base.over * parts, offset: base.offset * parts };
}

const otherUnits = oneOf(
  '(million|thousand|106|1e6|1000)?(m3|ft3)|[hk]m[23]|mm3|mcm|ml|gl|m2|ha|km|ft|feet|acre-?f(ee)?t|af',
  '[hk]?pa|mb|mbar|d|days?|months?|years?|yrs?|°|deg|degrees|oktas?|ppm|cfd|mgd|gpm|bft',
);

/** Whether text is meant as a unit, be it one that cannot be converted. */
export function looksLikeUnit(text: string): boolean {
  if (text.length > 30) return false;
  const spelt = spelling(text);
  return (
    parseUnit(text) !== null ||
    otherUnits.test(spelt) ||
    /^[\p{L}\d.°-]{1,12}\/(s|h|d|l|min|k?m[23]?|kg|year|month)$/u.test(spelt)
  );
}

/** The two parts of `12.5 mm`. */
export function splitUnitFromNumber(cell: string): { number: string; unit: string } | null {
  const [, number, unit] = /^([-+]?\d[\d.,]*) ?([^\d\s.,].*)$/.exec(plain(cell)) ?? [];
  // A lone capital after a number is a quality flag more often than a unit.
  return unit !== undefined && !/^[A-Z]$/.test(unit) && looksLikeUnit(unit)
    ? { number, unit }
    : null;
}
