import type { Presentation } from '@qanat/figures';
import type { Calendar, Outline, Series } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import { readableMonth } from '../drought/present/wording.js';
import type { BulletinOptions } from './options.js';
import { named } from './present/wording.js';

export interface BulletinRequest {
  region: {
    name: string;
    /** Without it, the stations' country or surroundings. */
    outline?: Omit<Outline, 'name'>;
    /** The names of its stations that have no rain record. */
    unrecorded: string[];
  };
  /** At most one for each station and variable. */
  series: Series[];
  calendar: Calendar;
  /** The month to report on, as `YYYY-MM`. Later values are ignored. */
  period: string;
  options: BulletinOptions;
  /** 0 for the first issue, then one more for each revision; null for a preview. */
  revision: number | null;
  /** The day on which it is made, in words. */
  issuedOn: string;
}

/** A bulletin as it is stored: in its final words and figures, so that no later version alters it. */
export interface Bulletin {
  version: 1;
  /** The month that it shows: before its period, if the data is out of date. */
  month: string;
  /** What must be read first. */
  warnings: Warning[];
  presentation: Presentation;
  /** By class, the districts that have just entered it or a drier one. Empty if out of date. */
  entered: Record<string, string[]>;
}

export interface BulletinFile {
  /** The same in every bulletin, such as `stations.csv`. */
  key: string;
  mediaType: string;
  content: string | Uint8Array;
}

export const bulletinTitle = (region: string, period: string, calendar: Calendar) =>
  `Drought bulletin for ${named(region)}, ${readableMonth(period, calendar)}`;
