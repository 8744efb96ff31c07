import { anyWord, oneOf, wordsOf } from '../cells/text.js';

const calendarWord = '( (persian|gregorian|shamsi|jalali|miladi|شمسی|میلادی))?';
const zoneWord = '( (utc|gmt|lst|local))?';

/** What a column that holds no measurements is for, by its heading. The first match counts. */
const headings = {
  date: oneOf(
    `(dates?|datum|fecha|data|تاریخ|дата)${calendarWord}${zoneWord}`,
    `(date ?time|date and time|time ?stamp|fecha y hora|date heure)${zoneWord}`,
    'yyyy ?mm( ?dd)?( ?hh)?|year ?month|mess datum( beginn)?|local date',
  ),
  start: oneOf('(start|begin|onset|from)( (date|time|month))?|(date|time) (start|from)|شروع'),
  end: oneOf(
    '(end|finish|to|until)( (date|time|month))?|(date|time) (end|to)|mess datum ende|پایان',
  ),
  year: oneOf(`(years?|yr|yyyy|yy|jahr|annee|ano|anno|jaar|سال|год)${calendarWord}`, 'local year'),
  waterYear: oneOf('(water|hydro|hydrologic|hydrological) ?year|wy|سال (ابی|زراعی)'),
  month: oneOf(
    `(month|mon|mo|mm|monat|mois|mes|mese|maand|ماه|месяц)${calendarWord}`,
    'local month',
  ),
  dayOfYear: oneOf('doy|day of (the )?year|julian( day)?|jday|yday'),
  day: oneOf(`(day|dy|dd|tag|jour|dia|giorno|dag|روز|день)${calendarWord}`, 'local day'),
  hour: oneOf(
    `(hour|hr|hh|hh ?mm|time|stunde|zeit|uhrzeit|heure|hora|ora|uur|ساعت|زمان)${zoneWord}`,
  ),
  minute: oneOf('minutes?|min|mi|دقیقه'),
  zone: oneOf('tz|tz cd|time ?zone'),
  station: oneOf(
    '(stations?|stn|sta|st|site|gauge|gage|well|climate|location) ?(id|no|nr|number|code)',
    'station|stn|site|gauge|gage|estacion|stazione|wmo( id)?|(کد )?ایستگاه',
  ),
  stationName: oneOf('(station|stn|st|site|gauge|gage) (en )?name|نام ایستگاه'),
  id: oneOf('id|code|کد'),
  name: oneOf('name|location|place|well|city|river|نام'),
  latitude: oneOf('lat(itude)?( (y|n|dd|deg|degrees))?|عرض جغرافیایی'),
  longitude: oneOf('(lon|long|lng|longitude)( (x|e|dd|deg|degrees))?|طول جغرافیایی'),
  elevation: oneOf(
    '(surface |station )?(elev|elevation|alt|altitude)( m( asl)?| ft| feet)?|ارتفاع',
  ),
  parameter: oneOf('variable|parameter|param|element'),
  unit: oneOf('units?'),
  counter: oneOf('no|nr|row|event|event (id|no|number)|rank|unnamed 0|ردیف'),
  remark: anyWord(
    'flags?|quality|qual|qc|qualifiers?|cd|sym|symbol|attributes|notes?|remarks?|comments?',
  ),
};

export type Role = keyof typeof headings;

const roles = Object.entries(headings) as [Role, RegExp][];

export function roleOfHeading(heading: string): Role | undefined {
  if (heading.length > 100) return undefined;
  // "Date (dd/mm/yyyy)" is a date, but "Time (h)" and "Rain (mm)" keep their brackets.
  const words = wordsOf(heading.replace(/[([][ymdh/.:\- ]{6,}[)\]]/i, ''));
  return roles.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The role of each column; undefined for a column of values. */
export type Roles = (Role | undefined)[];
