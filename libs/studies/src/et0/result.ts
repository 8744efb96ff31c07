import type { Calendar, Step, StepSources, WeatherVariable } from '@qanat/hydro';
import type { InputReference } from '../study/index.js';

/** Times whose weather cannot be, and was treated as missing. */
export interface DatedFault {
  description: string;
  variables: WeatherVariable[];
  times: string[];
}

export interface Et0Result {
  step: Step;
  calendar: Calendar;
  times: string[];
  /** mm in each step; null where a temperature is missing or impossible. */
  et0: (number | null)[];
  latitude: number;
  /** Null where the method needs none and none is known. */
  elevation: number | null;
  /** Penman–Monteith only: what each step took each input from. */
  sources: StepSources | null;
  /** Penman–Monteith only: the share of the total that wind and dry air drive. */
  aerodynamicShare: number | null;
  /** The inputs at `times`, less impossible values. Radiation and sunshine are totals of a step. */
  weather: Partial<Record<WeatherVariable, (number | null)[]>>;
  faults: DatedFault[];
  /** The temperature record, whose station the result belongs to. */
  source: InputReference;
}
