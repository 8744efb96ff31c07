export const classSchemeNames = ['mckee', 'usdm'] as const;
export type ClassSchemeName = (typeof classSchemeNames)[number];

export interface ClassScheme {
  label: string;
  /** Rising. A value on a cut belongs to the drier class. */
  cuts: number[];
  /** From the driest up: one more than there are cuts. */
  classes: { label: string; colour: `#${string}` }[];
  /** How many of the classes count as drought. */
  droughtClasses: number;
}

export const classSchemes: Record<ClassSchemeName, ClassScheme> = {
  mckee: {
    label: 'McKee (WMO) classes',
    cuts: [-2, -1.5, -1, 1, 1.5, 2],
    classes: [
      { label: 'Extremely dry', colour: '#7f2d0c' },
      { label: 'Severely dry', colour: '#cf6a24' },
      { label: 'Moderately dry', colour: '#f2c078' },
      { label: 'Near normal', colour: '#f6f1e3' },
      { label: 'Moderately wet', colour: '#a6d6d0' },
      { label: 'Very wet', colour: '#3f9c9f' },
      { label: 'Extremely wet', colour: '#0b5566' },
    ],
    droughtClasses: 3,
  },
  usdm: {
    label: 'US Drought Monitor style classes',
    cuts: [-2, -1.6, -1.3, -0.8, -0.5],
    classes: [
      { label: 'D4 Exceptional drought', colour: '#730000' },
      { label: 'D3 Extreme drought', colour: '#E60000' },
      { label: 'D2 Severe drought', colour: '#FFAA00' },
      { label: 'D1 Moderate drought', colour: '#FCD37F' },
      { label: 'D0 Abnormally dry', colour: '#FFFF00' },
      { label: 'No drought', colour: '#f6f1e3' },
    ],
    droughtClasses: 4,
  },
};

/** An index in one month. `dry-season` is neither wet nor in drought; null is no data. */
export type IndexReading = number | 'dry-season' | null;

/** The place in `scheme.classes` of a value's class. */
export function classOf({ cuts }: Pick<ClassScheme, 'cuts'>, value: number): number {
  const place = cuts.findIndex((cut) => value <= cut);
  return place < 0 ? cuts.length : place;
}

export interface ClassTally {
  /** From the driest class up. */
  classes: number[];
  drySeason: number;
  noData: number;
}

/**
 * The weight in each class. With a station's months and no weights it counts months; with the
 * stations of one month and their Thiessen weights it gives shares of the area.
 */
export function tallyClasses(
  scheme: ClassScheme,
  readings: IndexReading[],
  weights?: ArrayLike<number>,
): ClassTally {
  const tally = { classes: scheme.classes.map(() => 0), drySeason: 0, noData: 0 };
  readings.forEach((reading, i) => {
    const weight = weights ? weights[i] : 1;
    if (reading === 'dry-season') tally.drySeason += weight;
    else if (reading === null || Number.isNaN(reading)) tally.noData += weight;
    else tally.classes[classOf(scheme, reading)] += weight;
  });
  return tally;
}

/** The weight in each class or a drier one. */
export function cumulativeShares({ classes }: Pick<ClassTally, 'classes'>): number[] {
  let sum = 0;
  return classes.map((share) => (sum += share));
}

/** The weight in the classes that count as drought. */
export const inDrought = (scheme: ClassScheme, tally: Pick<ClassTally, 'classes'>): number =>
  cumulativeShares(tally)[scheme.droughtClasses - 1];

/**
 * The Drought Severity and Coverage Index, from 0 to 500: 1·D0 + 2·D1 + … + 5·D4 in percent of the
 * area. `classes` holds shares (0 to 1) in the `usdm` scheme, from D4 up.
 */
export function severityCoverageIndex({ classes }: Pick<ClassTally, 'classes'>): number {
  return classes.slice(0, 5).reduce((sum, share, place) => sum + 100 * share * (5 - place), 0);
}
