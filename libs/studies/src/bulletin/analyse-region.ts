import { classSchemes, monthNumber, type ClassScheme } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { stationTask } from '../drought/analyse-station.js';
import type { DroughtOptions } from '../drought/options.js';
import { planStations, RAIN_ROLE, type StationJob } from '../drought/plan.js';
import { regionView, type RegionView } from '../drought/present/region-view.js';
import { readableMonth } from '../drought/present/wording.js';
import { buildRegion, latestMonthOf } from '../drought/region.js';
import { isAnalysed, isLocated, lastReported } from '../drought/result.js';
import type { DroughtRegion, DroughtResult, StationDrought } from '../drought/result.js';
import type { Inputs } from '../study/index.js';
import type { BulletinRequest } from './bulletin.js';
import { observedUntil } from './observations.js';
import { studyOptions } from './options.js';
import { labelOfMonth } from './timetable.js';

/** The region or one of its districts, with each station's share of it. */
export type Area = DroughtRegion['districts'][number];

/** All that the parts of a bulletin are made from. */
export interface Analysis {
  request: BulletinRequest;
  options: DroughtOptions;
  scheme: ClassScheme;
  /** Its `latestMonth` is the month shown, and its `eventIndex` the lead index. */
  result: DroughtResult & { region: DroughtRegion };
  /** One for each station of the result. */
  jobs: StationJob[];
  /** For each station, the last month up to the period in which it reported. */
  reportedUntil: (string | undefined)[];
  view: RegionView;
  /** The `monthNumber` of the month shown. */
  now: number;
  whole: Area;
}

export const nameOfMonth = ({ request }: Analysis, month: number) =>
  readableMonth(labelOfMonth(month), request.calendar);

export const isStale = ({ request, result }: Analysis) => result.latestMonth < request.period;

function planUntil({ series, calendar }: BulletinRequest, options: DroughtOptions, month: string) {
  const inputs: Inputs = {};
  for (const whole of series) {
    const role = whole.variable === 'precipitation' ? RAIN_ROLE : String(whole.variable);
    // Records belong together by their station alone, never by a likeness of names.
    const place = whole.station?.name ?? whole.name;
    const name = role === RAIN_ROLE ? place : `${place} (${role})`;
    (inputs[role] ??= []).push({ ...observedUntil(whole, month, calendar), name });
  }
  if (!inputs[RAIN_ROLE]) {
    const message =
      'No station of the region has a rain record. Import one, or add other stations.';
    throw new InputError('NO_RAIN', message);
  }
  return planStations(inputs, { ...options, calendar }).jobs;
}

function refuseUnusable(stations: StationDrought[]): never {
  if (!stations.some(isAnalysed)) {
    const [{ code, message }] = stations[0].warnings;
    throw new InputError(code, `No station of the region can be analysed. ${message}`);
  }
  throw new InputError(
    'NO_POSITIONS',
    "A bulletin's maps need two stations with rain records, and their positions. Add stations to the region, or give their latitudes and longitudes.",
  );
}

/** If most stations have not reported for the period, the month shown is the last that they reached. */
export function analyseRegion(request: BulletinRequest): Analysis {
  const { calendar, period, region } = request;
  const options = studyOptions(request.options);
  const quick: DroughtOptions = { ...options, index: ['spi'], eventIndex: 'spi' };
  const surveyed = planUntil(request, quick, period).map(stationTask.run);
  if (!surveyed.some(isAnalysed)) refuseUnusable(surveyed);
  const latestMonth = latestMonthOf(surveyed);

  const jobs = planUntil(request, options, latestMonth);
  const stations = jobs.map(stationTask.run);
  const mapped = buildRegion(stations, region.outline && { ...region.outline, name: region.name });
  if (!mapped || stations.filter(isAnalysed).filter(isLocated).length < 2) refuseUnusable(stations);

  const [{ indices, eventIndex }] = jobs;
  const indexKeys = indices.map(({ key }) => key);
  const result = { calendar, indexKeys, eventIndex, latestMonth, stations, region: mapped };
  return {
    request,
    options,
    scheme: classSchemes[options.classes],
    result,
    jobs,
    reportedUntil: surveyed.map(lastReported),
    view: regionView(result, options.classes),
    now: monthNumber(latestMonth),
    whole: { name: region.name, weights: mapped.weights },
  };
}
