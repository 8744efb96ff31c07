import type { Basemap } from '@qanat/figures/maps';
import {
  monthNumber,
  type Calendar,
  type DroughtRun,
  type EmpiricalJdi,
  type IndexReading,
  type KendallCurve,
  type RecoveryStep,
  type UnfitReason,
} from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import type { DroughtModels } from './joint-models/index.js';

export interface DroughtEvent extends Omit<DroughtRun, 'first' | 'last'> {
  start: string;
  end: string;
  /** It had not ended when the record did. */
  ongoing: boolean;
}

export type EvapotranspirationSource = 'given' | 'hargreaves' | 'thornthwaite';

export interface StationDrought {
  /** Unique in the result; also the id of its page. */
  id: string;
  name: string;
  latitude: number | null;
  longitude: number | null;
  /** Why it could not be analysed; all else is then empty. */
  reason: string | null;
  /** In the result's calendar. */
  months: string[];
  /** In mm. */
  rain: (number | null)[];
  /** Months whose total was scaled up for a few missing days. */
  incompleteMonths: string[];
  calibrationYears: number;
  /** By key (`spi3`, `spei12`, `jdi`, `jdiGaussian`), each as long as `months`. */
  indices: Record<string, (number | null)[]>;
  /** By index, the calendar months (from 1) in which it has no value, and why. */
  unfitted: Partial<Record<string, { month: number; reason: UnfitReason }[]>>;
  /** By index, the months in which it was held at the limit. */
  limited: Partial<Record<string, string[]>>;
  evapotranspiration: EvapotranspirationSource | null;
  jdiFloor: EmpiricalJdi['floor'];
  kendall: { empirical: KendallCurve | null; gaussian: KendallCurve | null };
  events: DroughtEvent[];
  meanInterarrivalYears: number | null;
  /** From the last month that has rain data. */
  recovery: { from: string; index: number; steps: RecoveryStep[] } | null;
  /** Of its droughts' severity, duration and inter-arrival time. */
  models: DroughtModels | null;
  /** Why there are none, if they were asked for. */
  modelsReason: string | null;
  warnings: Warning[];
}

export interface DroughtRegion {
  basemap: Basemap;
  /** Each station's Thiessen share of the area; 0 without a position or an analysis. */
  weights: number[];
  districts: { name: string; weights: number[] }[];
}

export interface DroughtResult {
  calendar: Calendar;
  /** The keys of every station's `indices`. */
  indexKeys: string[];
  /** The key of the index that defines droughts. */
  eventIndex: string;
  /** The month that counts as now: the last for which most of the active stations have reported. */
  latestMonth: string;
  stations: StationDrought[];
  /** Null for a single station, or if none has a position. */
  region: DroughtRegion | null;
}

export const isAnalysed = ({ reason }: StationDrought) => reason === null;

export const isLocated = <Item extends Pick<StationDrought, 'latitude' | 'longitude'>>(
  item: Item,
): item is Item & { latitude: number; longitude: number } =>
  item.latitude !== null && item.longitude !== null;

/** The last month that has rain data. */
export const lastReported = ({ months, rain }: Pick<StationDrought, 'months' | 'rain'>) =>
  months[rain.findLastIndex((total) => total !== null)];

/** Reads a station's index by `monthNumber`, inside its record or not. */
export function indexReader(
  {
    months,
    rain,
    indices,
    unfitted,
  }: Pick<StationDrought, 'months' | 'rain' | 'indices' | 'unfitted'>,
  key: string,
): (month: number) => IndexReading {
  if (months.length === 0) return () => null;
  const first = monthNumber(months[0]);
  const dry = (unfitted[key] ?? [])
    .filter(({ reason }) => reason === 'dry-season')
    .map(({ month }) => month - 1);
  return (month) =>
    indices[key][month - first] ??
    (rain[month - first] != null && dry.includes(month % 12) ? 'dry-season' : null);
}

/** A station's index in each of its own months. */
export function readingsOf(
  station: Parameters<typeof indexReader>[0],
  key: string,
): IndexReading[] {
  const read = indexReader(station, key);
  const first = station.months.length > 0 ? monthNumber(station.months[0]) : 0;
  return station.months.map((_, i) => read(first + i));
}

/** Six decimals keep a large result small, and are far finer than any gauge. */
export const stored = (value: number) => Math.round(value * 1e6) / 1e6 + 0;

export const storedValues = (values: Float64Array) =>
  Array.from(values, (value) => (Number.isNaN(value) ? null : stored(value)));
