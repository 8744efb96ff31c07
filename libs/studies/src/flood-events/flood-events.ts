import type { BaseflowMethod, FloodTraits, LeftOutYear, Step } from '@qanat/hydro';

/** A flood with some of the record on both sides, thinned if it is long. Null is missing. */
export interface Hydrograph {
  /** Since the flood's start, so negative before it. */
  hours: number[];
  discharge: (number | null)[];
  /** Null outside the flood. */
  baseflow: (number | null)[];
}

export interface FloodEvent extends FloodTraits {
  start: string;
  end: string;
  peakTime: string;
  /** False if it touches a gap or an end of the record: its traits are of the part observed. */
  complete: boolean;
  /** The year in which the water year of its peak begins. */
  waterYear: number;
  hydrograph: Hydrograph;
}

export interface YearWithoutFlood extends LeftOutYear {
  /** `gaps`: over a tenth of it is missing. `no-flood`: it was observed, and none peaked in it. */
  reason: 'gaps' | 'no-flood';
}

export interface FloodEvents {
  /** In time order. */
  events: FloodEvent[];
  /** Years observed over the number of events, incomplete ones included. */
  meanInterarrivalYears: number;
  method: 'annual-maxima' | 'peaks-over-threshold';
  /** The flow that every peak exceeds; null for annual maxima. */
  threshold: number | null;
  /** Water years that gave no annual maximum. */
  leftOutYears: YearWithoutFlood[];
  /** The share of the record's flow that is baseflow by the Lyne–Hollick filter. */
  baseflowIndex: number;
  rules: { waterYearStart: number; baseflow: BaseflowMethod; alpha: number; separation: number };
  record: { name: string; step: Step; first: string; last: string; observedYears: number };
  /** The highest flow in each of a few hundred parts of the record, by the time that it begins. */
  overview: { times: number[]; discharge: (number | null)[] };
}

/** The traits of a flood, in the order of its tables. */
export const floodTraits = [
  { key: 'peak', label: 'Peak', unit: 'm³/s', help: 'The highest flow, baseflow included.' },
  { key: 'volume', label: 'Volume', unit: 'million m³', help: 'The flow above baseflow.' },
  { key: 'baseTime', label: 'Base time', unit: 'hours', help: 'From the start to the end.' },
  { key: 'timeToPeak', label: 'Time to peak', unit: 'hours', help: 'From the start to the peak.' },
] as const;

export const INCOMPLETE_REASON = 'Touches a gap or an end of the record';

/** From the highest peak down. */
export function largestFirst(events: FloodEvent[]): FloodEvent[] {
  return events.toSorted((a, b) => b.peak - a.peak);
}
