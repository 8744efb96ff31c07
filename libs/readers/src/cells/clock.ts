import { HOUR, MINUTE } from '@qanat/hydro';

/** Hours ahead of UTC. */
const zones = new Map(
  Object.entries({
    ...{ Z: 0, UTC: 0, GMT: 0, BST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3 },
    ...{ AST: -4, ADT: -3, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6 },
    ...{ PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10, HDT: -9, IRST: 3.5, IRDT: 4.5 },
    ...{ AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  }),
);

/** How far a zone such as `EDT` or `+03:30` is ahead of UTC; NaN if it is not known. */
export function zoneOffset(zone = ''): number {
  const [, sign, hours, minutes = 0] = /^(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (sign === undefined) return (zones.get(zone.toUpperCase()) ?? NaN) * HOUR;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

export interface ClockReading {
  /** Since midnight, to the nearest minute. Hour 24 is the end of the day. */
  time: number;
  offset: number;
}

const clockForm =
  /^(\d\d?)(?:[:h]?(\d\d)(?::?(\d\d(?:\.\d+)?))?)? ?(?:([ap])\.?m\.?)? ?([a-z]*(?:[+-][\d:]+)?)$/i;

/** `7`, `0730`, `07:30:00`, `7:30 PM`, `07:30+02:00` */
export function parseClock(text: string): ClockReading | null {
  const [, hours, minutes = 0, seconds = 0, half, zone] = clockForm.exec(text) ?? [];
  if (hours === undefined || (half && Number(hours) > 12)) return null;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const time = hour * HOUR + Math.round(Number(minutes) + Number(seconds) / 60) * MINUTE;
  const offset = zoneOffset(zone);
  const exists = time <= 24 * HOUR && Number(minutes) < 60 && Number(seconds) <= 60;
  return exists && (zone === '' || !Number.isNaN(offset)) ? { time, offset } : null;
}

/** The day and the time of day in one cell; the second is empty if there is none. */
export function splitClock(text: string): [string, string] {
  const colon = text.indexOf(':');
  if (colon < 0) {
    if (text.length <= 10 && text.includes('-')) return [text, ''];
    const parts =
      /^(\d{8})[T ]?(\d\d(?:\d\d){0,2}Z?)$/.exec(text) ??
      /^(\d+[-/.]\d+[-/.]\d+)[T ](\d{1,4}(?: ?[ap]m)?)$/i.exec(text);
    return parts ? [parts[1], parts[2]] : [text, ''];
  }
  const tens = text.charAt(colon - 2);
  const start = Math.max(0, colon - (tens >= '0' && tens <= '9' ? 2 : 1));
  let end = start;
  while (end > 0 && 'T ,_-'.includes(text[end - 1])) end--;
  return [text.slice(0, end), text.slice(start)];
}
