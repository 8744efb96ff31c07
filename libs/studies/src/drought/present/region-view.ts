import type { Basemap } from '@qanat/figures/maps';
import {
  classSchemes,
  monthLabel,
  monthNumber,
  tallyClasses,
  type Calendar,
  type ClassSchemeName,
  type ClassTally,
  type IndexReading,
} from '@qanat/hydro';
import { indexReader, isAnalysed, isLocated, lastReported, type DroughtResult } from '../result.js';
import { readableMonth } from './wording.js';

/** Every index at every station and month, small enough for a page: the `drought-map` widget's data. */
export interface RegionView {
  calendar: Calendar;
  /** The `monthNumber` of place 0. */
  firstMonth: number;
  monthCount: number;
  indexKeys: string[];
  /** What is shown first. */
  opening: RegionChoice;
  basemap: Basemap | null;
  stations: {
    id: string;
    name: string;
    latitude: number | null;
    longitude: number | null;
    /** Its share of the area or, without a map, of the stations. */
    weight: number;
    /** By index, two characters for each month. */
    packed: Record<string, string>;
  }[];
}

export interface RegionChoice {
  index: string;
  /** The month, counted from the view's first. */
  place: number;
  scheme: ClassSchemeName;
}

// Hundredths are written in base 43 with the characters from "0" to "Z", which JSON leaves alone.
const BASE = 43;
const FIRST_CHARACTER = 48;
const ZERO = 900;
const [NO_DATA, DRY_SEASON] = [0, 1];

function codeOf(reading: IndexReading): number {
  if (typeof reading !== 'number') return reading === null ? NO_DATA : DRY_SEASON;
  const hundredths = Math.round(100 * reading);
  // Cuts lie on tenths and belong to the class below, so no value is rounded down onto one.
  return ZERO + hundredths + Number(hundredths % 10 === 0 && reading > hundredths / 100);
}

function pack(readings: IndexReading[]): string {
  const characters = new Uint8Array(2 * readings.length);
  readings.forEach((reading, place) => {
    const code = codeOf(reading);
    characters[2 * place] = FIRST_CHARACTER + Math.floor(code / BASE);
    characters[2 * place + 1] = FIRST_CHARACTER + (code % BASE);
  });
  return new TextDecoder().decode(characters);
}

export function readingAt(packed: string, place: number): IndexReading {
  const code =
    BASE * (packed.charCodeAt(2 * place) - FIRST_CHARACTER) +
    packed.charCodeAt(2 * place + 1) -
    FIRST_CHARACTER;
  if (code === NO_DATA) return null;
  return code === DRY_SEASON ? 'dry-season' : (code - ZERO) / 100;
}

export function regionView(result: DroughtResult, scheme: ClassSchemeName): RegionView {
  const { calendar, indexKeys, region } = result;
  const analysed = result.stations.filter(isAnalysed);
  const firstMonth = Math.min(...analysed.map(({ months }) => monthNumber(months[0])));
  const monthCount =
    Math.max(...analysed.map((station) => monthNumber(lastReported(station)))) - firstMonth + 1;
  const months = Array.from({ length: monthCount }, (_, place) => firstMonth + place);
  return {
    calendar,
    firstMonth,
    monthCount,
    indexKeys,
    opening: {
      index: result.eventIndex,
      place: monthNumber(result.latestMonth) - firstMonth,
      scheme,
    },
    basemap: region?.basemap ?? null,
    stations: analysed
      .filter((station) => !region || isLocated(station))
      .map((station) => ({
        id: station.id,
        name: station.name,
        latitude: station.latitude,
        longitude: station.longitude,
        weight: region ? region.weights[result.stations.indexOf(station)] : 1 / analysed.length,
        packed: Object.fromEntries(
          indexKeys.map((key) => [key, pack(months.map(indexReader(station, key)))]),
        ),
      })),
  };
}

/** The month at a place of the view, as `1984-03` and as "March 1984". */
export function monthInView({ firstMonth, calendar }: RegionView, place: number) {
  const [year, month] = [Math.floor((firstMonth + place) / 12), ((firstMonth + place) % 12) + 1];
  const label = monthLabel(year, month);
  return { year, month, label, name: readableMonth(label, calendar) };
}

/** The share of the region in each class. */
export function areaTally(
  { stations }: RegionView,
  { index, place, scheme }: RegionChoice,
): ClassTally {
  return tallyClasses(
    classSchemes[scheme],
    stations.map(({ packed }) => readingAt(packed[index], place)),
    stations.map(({ weight }) => weight),
  );
}

export const areaHistory = (view: RegionView, choice: Omit<RegionChoice, 'place'>): ClassTally[] =>
  Array.from({ length: view.monthCount }, (_, place) => areaTally(view, { ...choice, place }));
