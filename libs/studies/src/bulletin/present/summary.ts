import { formatYears, type KeyFigure } from '@qanat/figures';
import type { Warning } from '@qanat/stats';
import { RECOVERY_HORIZON } from '../../drought/present/region-tables.js';
import { readableMonth, twoDecimals } from '../../drought/present/wording.js';
import { counted, listed } from '../../study/index.js';
import { isStale, nameOfMonth, type Analysis, type Area } from '../analyse-region.js';
import { sharesOf } from '../area-shares.js';
import { againstNormal, areaRain, type WaterYear } from '../water-year.js';
import type { WorstStation } from '../worst-stations.js';
import type { DataFault } from './station-tables.js';
import { asState, leadLabel, named, percent, wholeNumber } from './wording.js';

/** A month with less of its area known than this is no ground for a comparison. */
const LEAST_KNOWN = 0.5;
const NAMED_DISTRICTS = 3;

function extent(analysis: Analysis): string {
  const { scheme, whole, now, request } = analysis;
  const { drought, cumulative, drySeason, noData } = sharesOf(analysis, whole, now);
  const opening = `In ${nameOfMonth(analysis, now)},`;
  const region = named(request.region.name);
  if (noData > 1 - 1e-9) return `${opening} no station of ${region} had a ${leadLabel(analysis)}.`;
  const graver = scheme.droughtClasses - 2;
  const ofIt =
    cumulative[graver] > 0
      ? `, and ${percent(cumulative[graver])} was ${asState(scheme.classes[graver].label)} or worse`
      : '';
  const unknown =
    (noData > 0 ? ` There is no data for ${percent(noData)} of the area.` : '') +
    (drySeason > 0 ? ` The dry season leaves ${percent(drySeason)} without an index.` : '');
  return drought > 0
    ? `${opening} ${percent(drought)} of ${region} was in drought${ofIt}.${unknown}`
    : `${opening} no part of ${region}${noData > 0 ? ' that has data' : ''} was in drought.${unknown}`;
}

function earlierShares(analysis: Analysis, back: number) {
  const shares = sharesOf(analysis, analysis.whole, analysis.now - back);
  return 1 - shares.noData >= LEAST_KNOWN ? shares : undefined;
}

function trend(analysis: Analysis): string | false {
  const earlier = [1, 12].flatMap((back) => {
    const shares = earlierShares(analysis, back);
    return shares ? `${percent(shares.drought)} ${back === 1 ? 'a month' : 'a year'} earlier` : [];
  });
  return earlier.length > 0 && `Drought covered ${listed(earlier)}.`;
}

function standing(analysis: Analysis): string | false {
  const { view, whole, now } = analysis;
  const present = sharesOf(analysis, whole, now).severityCoverage;
  const past = Array.from({ length: view.monthCount - 1 }, (_, i) => earlierShares(analysis, i + 1))
    .map((shares) => shares?.severityCoverage ?? null)
    .filter((value) => value !== null);
  if (!present || !earlierShares(analysis, 0)) return false;
  const worse = past.filter((value) => value >= present).length;
  return (
    `The severity and coverage index stood at ${wholeNumber(present)} out of 500; ` +
    (worse === 0
      ? `none of the ${past.length} earlier months on record was as dry.`
      : `${worse} of the ${past.length} earlier months on record ${worse === 1 ? 'was' : 'were'} as dry or drier.`)
  );
}

function hardestHit(analysis: Analysis, districts: Area[]): string | false {
  const hit = districts
    .map((area) => ({ name: area.name, share: sharesOf(analysis, area, analysis.now).drought }))
    .filter(({ share }) => share > 0)
    .slice(0, NAMED_DISTRICTS)
    .map(
      ({ name, share }, i) => `${named(name)} (${percent(share)}${i === 0 ? ' in drought' : ''})`,
    );
  return hit.length > 0 && `Worst off ${hit.length === 1 ? 'was' : 'were'} ${listed(hit)}.`;
}

function rainSoFar(analysis: Analysis, waterYear: WaterYear): string {
  const { fallen, normal, share } = againstNormal(areaRain(waterYear, analysis.whole));
  const since = `the water year began in ${nameOfMonth(analysis, waterYear.first)}`;
  if (fallen === null) return `No station has reported every month since ${since}.`;
  const against =
    share === null
      ? 'little is normal by now'
      : `that is ${percent(share)} of the normal ${wholeNumber(normal)} mm`;
  return `Since ${since}, ${wholeNumber(fallen)} mm of rain has fallen; ${against}.`;
}

function driest(analysis: Analysis, { station, value, drought, rating, recovery }: WorstStation) {
  return [
    `The driest station was ${named(station.name)}, with ${leadLabel(analysis)} at ${twoDecimals(value)} after ${counted(drought.duration, 'dry month')}.`,
    rating?.and &&
      `A drought as long and as severe comes there about once in ${formatYears(rating.and)} years.`,
    recovery?.rain &&
      `To recover, it needs ${wholeNumber(recovery.rain)} mm in the next ${RECOVERY_HORIZON} months, which has a chance of ${percent(recovery.chance)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function findings(
  analysis: Analysis,
  districts: Area[],
  waterYear: WaterYear,
  worst: WorstStation[],
): string[] {
  return [
    extent(analysis),
    [trend(analysis), standing(analysis)].filter(Boolean).join(' '),
    hardestHit(analysis, districts),
    rainSoFar(analysis, waterYear),
    worst.length > 0 && driest(analysis, worst[0]),
  ].flatMap((finding) => finding || []);
}

export function keyFigures(analysis: Analysis, waterYear: WaterYear): KeyFigure[] {
  const { whole, now, request, reportedUntil } = analysis;
  const [present, before] = [sharesOf(analysis, whole, now), earlierShares(analysis, 1)];
  const { share, fallen, normal } = againstNormal(areaRain(waterYear, whole));
  const reporting = reportedUntil.filter((month) => month === request.period).length;
  return [
    {
      label: 'Area in drought',
      value: present.severityCoverage === null ? 'No data' : percent(present.drought),
      detail: before && `${percent(before.drought)} a month earlier`,
    },
    {
      label: 'Severity and coverage',
      value: wholeNumber(present.severityCoverage),
      detail: before && `${wholeNumber(before.severityCoverage)} a month earlier`,
    },
    {
      label: 'Rain in the water year',
      value: share === null ? `${wholeNumber(fallen)} mm` : percent(share),
      detail: `${share === null ? 'against' : 'of'} the normal ${wholeNumber(normal)} mm`,
    },
    {
      label: 'Stations reporting',
      value: `${reporting} of ${reportedUntil.length + request.region.unrecorded.length}`,
      detail: `for ${readableMonth(request.period, request.calendar)}`,
    },
  ];
}

/** What stands above all else on the first page. */
export function notices(analysis: Analysis, faults: DataFault[]): Warning[] {
  const { request, now, whole } = analysis;
  const [period, shown] = [
    readableMonth(request.period, request.calendar),
    nameOfMonth(analysis, now),
  ];
  const late = faults.filter(({ isLate }) => isLate).map(({ name }) => named(name));
  const { noData } = sharesOf(analysis, whole, now);
  const messages = {
    STALE_DATA:
      isStale(analysis) &&
      `The data is out of date: most stations have not reported for ${period}. Every map and number here is for ${shown}, and says nothing of the time since.`,
    REVISION:
      request.revision &&
      `Revision ${request.revision}. Data came late or was corrected, so this replaces the earlier bulletin for ${period}.`,
    LATE_STATIONS:
      late.length > 0 &&
      `${counted(late.length, 'station')} ${late.length === 1 ? 'has' : 'have'} not reported for ${shown}: ${listed(late)}.`,
    NO_DATA:
      (late.length > 0 || noData >= 0.1) &&
      noData > 0 &&
      `The land without data, ${percent(noData)} of the area, is grey on the maps and may be in drought too.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code, message } : []));
}
