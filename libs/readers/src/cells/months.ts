import type { Calendar } from '@qanat/hydro';
import { wordsOf } from './text.js';

/** English, German, French, Spanish, Italian, Dutch, Portuguese and Persian. */
const gregorian = [
  'jan january januar janv janvier ene enero gen gennaio januari janeiro ژانویه',
  'feb february februar fev fevr fevrier febrero febbraio februari fevereiro فوریه',
  'mar march marz mrz maerz mars marzo mrt maart marco مارس',
  'apr april avr avril abr abril aprile آوریل',
  'may mai mayo mag maggio mei maio مه می',
  'jun june juni juin junio giu giugno junho ژوئن',
  'jul july juli juil juillet julio lug luglio julho ژوئیه جولای',
  'aug august aout ago agosto augustus اوت آگوست',
  'sep sept september septembre septiembre set settembre setembro سپتامبر',
  'oct october okt oktober octobre octubre ott ottobre out outubro اکتبر',
  'nov november novembre noviembre novembro نوامبر',
  'dec december dez dezember decembre dic diciembre dicembre dezembro دسامبر',
];

const solarHijri = [
  'farvardin far فروردین',
  'ordibehesht ord اردیبهشت',
  'khordad kho خرداد',
  'tir تیر',
  'mordad amordad mor مرداد امرداد',
  'shahrivar sha شهریور',
  'mehr meh مهر',
  'aban aba آبان',
  'azar aza آذر',
  'dey dei دی',
  'bahman bah بهمن',
  'esfand esf اسفند',
];

export interface NamedMonth {
  month: number;
  calendar: Calendar;
}

const entries = (months: string[], calendar: Calendar) =>
  months.flatMap((names, index) =>
    names.split(' ').map((name) => [wordsOf(name), { month: index + 1, calendar }] as const),
  );

const byName = new Map([...entries(gregorian, 'gregorian'), ...entries(solarHijri, 'solar-hijri')]);

export function namedMonth(text: string): NamedMonth | undefined {
  return byName.get(wordsOf(text).replaceAll(' ', ''));
}
