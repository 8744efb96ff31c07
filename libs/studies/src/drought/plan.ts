import type { Calendar, Series } from '@qanat/hydro';
import { InputError, type Warning } from '@qanat/stats';
import type { Inputs } from '../study/index.js';
import { indexKinds, type DroughtOptions, type IndexKind } from './options.js';
import type { EvapotranspirationSource } from './result.js';

export const RAIN_ROLE = 'rain';

export interface IndexChoice {
  key: string;
  kind: IndexKind;
  /** 0 for a Joint Deficit Index. */
  window: number;
}

/** What a station's evapotranspiration comes from. */
export interface Demand {
  source: EvapotranspirationSource;
  series: Partial<Record<'et0' | 'tmax' | 'tmin' | 'tmean', Series>>;
  latitude: number;
}

export interface StationJob {
  id: string;
  rain: Series;
  /** Or why there is none. */
  demand: Demand | string;
  calendar: Calendar;
  indices: IndexChoice[];
  eventIndex: string;
  options: Omit<DroughtOptions, 'outline'>;
}

const seriesIn = (inputs: Inputs, role: string) =>
  (inputs[role] ?? []).filter((input) => input.kind === 'series');

/** A project keeps the names of its series apart, as "Khoy (2)" or, after its file, "tmax Khoy". */
function areNamesakes(a: string, b: string): boolean {
  const [short, long] = [a, b]
    .map((name) => ` ${name.toLowerCase().replace(/ \(\d+\)$/, '')}`)
    .sort((x, y) => x.length - y.length);
  return long.endsWith(short);
}

/** By station id, else by name. One rain series and one other belong together whatever their names. */
function partnerOf(rain: Series, candidates: Series[], rains: Series[]): Series | undefined {
  const same = (a?: string, b?: string) => a !== undefined && a.toLowerCase() === b?.toLowerCase();
  const fitsNoOther = ({ name }: Series) =>
    rains.every((other) => other === rain || !areNamesakes(name, other.name));
  return (
    candidates.find(({ station }) => same(station?.id, rain.station?.id)) ??
    candidates.find(({ name }) => same(name, rain.name)) ??
    candidates.find(
      (candidate) => areNamesakes(candidate.name, rain.name) && fitsNoOther(candidate),
    ) ??
    (rains.length === 1 && candidates.length === 1 ? candidates[0] : undefined)
  );
}

function demandOf(rain: Series, inputs: Inputs, options: DroughtOptions): Demand | string {
  const rains = seriesIn(inputs, RAIN_ROLE);
  const [et0, tmax, tmin, tmean] = ['et0', 'tmax', 'tmin', 'tmean'].map((role) =>
    partnerOf(rain, seriesIn(inputs, role), rains),
  );
  if (et0 && !options.evapotranspiration) return { source: 'given', series: { et0 }, latitude: 0 };

  const hasRange = tmax !== undefined && tmin !== undefined;
  const source = options.evapotranspiration ?? (hasRange ? 'hargreaves' : 'thornthwaite');
  if (!hasRange && source === 'hargreaves') {
    return "Hargreaves' method needs maximum and minimum temperature. Give both, or choose Thornthwaite's.";
  }
  if (!hasRange && !tmean) {
    return 'SPEI needs temperature or evapotranspiration. Give maximum and minimum temperature, mean temperature or ET0 for the same station or under the same column name.';
  }
  const latitude = rain.station?.latitude ?? options.latitude;
  if (latitude === undefined)
    return "SPEI needs a latitude. Give the station's position, or set the latitude option.";
  return {
    source,
    latitude,
    series: source === 'thornthwaite' && tmean ? { tmean } : { tmax, tmin },
  };
}

function choiceOf(kind: IndexKind, window: number): IndexChoice {
  if (kind === 'spi' || kind === 'spei') return { key: `${kind}${window}`, kind, window };
  return { key: kind === 'jdi' ? 'jdi' : 'jdiGaussian', kind, window: 0 };
}

/** The indices to compute, among them always the one that defines droughts. */
function chooseIndices(kinds: IndexKind[], { windows, eventIndex, eventWindow }: DroughtOptions) {
  const preferred: IndexKind[] = eventWindow
    ? ['spi', 'spei']
    : ['jdi-gaussian', 'jdi', 'spi', 'spei'];
  const event = choiceOf(
    eventIndex ?? preferred.find((kind) => kinds.includes(kind)) ?? 'spi',
    eventWindow ?? (windows.includes(3) ? 3 : windows[0]),
  );
  const all = [event, ...kinds.flatMap((kind) => windows.map((window) => choiceOf(kind, window)))];
  const indices = [...new Map(all.map((choice) => [choice.key, choice])).values()].sort(
    (a, b) => indexKinds.indexOf(a.kind) - indexKinds.indexOf(b.kind) || a.window - b.window,
  );
  return { indices, eventIndex: event.key };
}

function uniqueIds(all: Series[]): string[] {
  const taken = new Set<string>();
  return all.map(({ name, station }) => {
    const wanted = station?.id || name;
    let id = wanted;
    for (let copy = 2; taken.has(id); copy++) id = `${wanted} (${copy})`;
    taken.add(id);
    return id;
  });
}

/** One job for each rain series. SPEI is dropped if no station can have it, unless it was picked out. */
export function planStations(
  inputs: Inputs,
  options: DroughtOptions,
): { jobs: StationJob[]; warnings: Warning[] } {
  const rains = seriesIn(inputs, RAIN_ROLE);
  if (rains.length === 0)
    throw new InputError('WRONG_INPUT', 'There is no record to study. Give a rain series.');
  const demands = rains.map((rain) => demandOf(rain, inputs, options));
  const [first] = demands;
  const lack =
    typeof first === 'string' && demands.every((demand) => typeof demand === 'string')
      ? first
      : null;
  const pickedOut =
    options.eventIndex === 'spei' ||
    (options.index.includes('spei') && new Set(options.index).size < indexKinds.length);
  if (lack && pickedOut) throw new InputError('NO_SPEI', lack, { option: 'index' });

  const kinds = options.index.filter((kind) => kind !== 'spei' || !lack);
  const offered = Object.keys(inputs).some(
    (role) => role !== RAIN_ROLE && seriesIn(inputs, role).length > 0,
  );
  const { outline, ...perStation } = options;
  const shared = {
    ...chooseIndices(kinds, options),
    calendar: options.calendar ?? rains[0].calendar,
    options: perStation,
  };
  const ids = uniqueIds(rains);
  return {
    jobs: rains.map((rain, i) => ({ ...shared, id: ids[i], rain, demand: demands[i] })),
    warnings:
      lack && offered && options.index.includes('spei') ? [{ code: 'NO_SPEI', message: lack }] : [],
  };
}
