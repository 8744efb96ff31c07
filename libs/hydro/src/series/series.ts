export type Step = 'year' | 'month' | 'day' | 'hour' | `${number}min` | `${number}h`;

export type Calendar = 'gregorian' | 'solar-hijri';

export type Variable =
  | 'precipitation'
  | 'discharge'
  | 'tmax'
  | 'tmin'
  | 'tmean'
  | 'tdew'
  | 'rhmax'
  | 'rhmin'
  | 'rhmean'
  | 'wind'
  | 'sunshine'
  | 'radiation'
  | 'et0';

export interface Station {
  /** The agency's code, such as a WMO number. */
  id: string;
  name: string;
  latitude: number | null;
  longitude: number | null;
  /** Metres above sea level. */
  elevation: number | null;
}

/** A gauge's record at a regular step. */
export interface Series {
  kind: 'series';
  name: string;
  variable: Variable | null;
  /** For a known variable, always its standard unit (mm, m³/s, °C, m/s, …). */
  unit: string | null;
  step: Step;
  /** The calendar of `start`. Only monthly and yearly series can be other than Gregorian. */
  calendar: Calendar;
  /** The time of `values[0]` in the record's own clock: `1984-03`, `1984-03-21T07:00`, … */
  start: string;
  /** One for each step, NaN where missing. */
  values: Float64Array;
  station?: Station;
}

export interface EventColumn {
  name: string;
  unit: string | null;
  /** One for each event, NaN where missing. */
  values: Float64Array;
}

/** Floods, droughts, storms or any other events: a row for each, a column for each trait. */
export interface EventTable {
  kind: 'events';
  name: string;
  columns: EventColumn[];
  /** When each event began, in ISO 8601; null if the source does not say. */
  starts: string[] | null;
  /** When each event ended; null if the source does not say. */
  ends: string[] | null;
  /** Record length over the number of events; null if unknown. */
  meanInterarrivalYears: number | null;
}
