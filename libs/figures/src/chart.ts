/**
 * A colour by its role, so that light and dark themes can each choose the shade. A number picks
 * from the colour-blind-safe categorical palette; `#rrggbb` is for colours that a standard fixes.
 */
export type Colour = 'primary' | 'accent' | 'ink' | 'muted' | number | `#${string}`;

export interface Axis {
  label: string;
  unit?: string | null;
  /** `time` takes milliseconds since 1970 read as UTC; `category` takes indices of `categories`. */
  scale?: 'linear' | 'log' | 'time' | 'category';
  categories?: string[];
  /** An end left null follows the data. Marks are clipped to the domain. */
  domain?: [number | null, number | null];
  ticks?: number[];
}

interface Styled {
  /** Layers with a name enter the legend, once for each name. */
  name?: string;
  colour?: Colour;
  opacity?: number;
}

export interface LineLayer extends Styled {
  type: 'line';
  x: number[];
  /** Null breaks the line. */
  y: (number | null)[];
  dashed?: boolean;
  width?: number;
  /** Written on the line itself, as on a contour, beside the point with index `at`. */
  label?: { text: string; at: number };
}

export interface PointsLayer extends Styled {
  type: 'points';
  x: number[];
  y: number[];
  shape?: 'circle' | 'ring' | 'diamond' | 'cross';
  /** Radius in pixels. */
  size?: number;
  /** What each point is, for its tooltip. */
  labels?: string[];
}

/** The area between two curves. */
export interface BandLayer extends Styled {
  type: 'band';
  x: number[];
  lower: (number | null)[];
  upper: (number | null)[];
}

/** A filled outline: a contour's confidence band, a violin. */
export interface PolygonLayer extends Styled {
  type: 'polygon';
  x: number[];
  y: number[];
}

/** Bars that rise from zero. `width` and `offset` are in the units of x. */
export interface BarsLayer extends Styled {
  type: 'bars';
  x: number[];
  y: (number | null)[];
  width?: number;
  offset?: number;
}

/** Box plots, or with only `low`, `median` and `high`, points with error bars. */
export interface BoxesLayer extends Styled {
  type: 'boxes';
  boxes: { x: number; low: number; q1?: number; median: number; q3?: number; high: number }[];
  width?: number;
}

/** A line across the whole plot. */
export interface RuleLayer extends Styled {
  type: 'rule';
  axis: 'x' | 'y';
  at: number;
  label?: string;
}

/** Shaded stretches of x over the plot's whole height. */
export interface SpansLayer extends Styled {
  type: 'spans';
  spans: [from: number, to: number][];
}

/** Classes of a value: `colours[i]` lies below `cuts[i]`, and a value on a cut takes the lower. */
export interface ColourScale {
  label: string;
  cuts: number[];
  colours: `#${string}`[];
}

/** A heat map: `values[row][column]` fills the cell between consecutive edges. */
export interface CellsLayer {
  type: 'cells';
  xEdges: number[];
  yEdges: number[];
  values: (number | null)[][];
  scale: ColourScale;
}

export type Layer =
  | LineLayer
  | PointsLayer
  | BandLayer
  | PolygonLayer
  | BarsLayer
  | BoxesLayer
  | RuleLayer
  | SpansLayer
  | CellsLayer;

export interface Chart {
  kind: 'chart';
  /** Unique in its presentation; also its file name. */
  id: string;
  title: string;
  /** How to read it, in a sentence. */
  caption?: string;
  x: Axis;
  y: Axis;
  /** Drawn in order, the last on top. */
  layers: Layer[];
  /** `hero` is tall and as wide as the page, `wide` is low, `half` (the default) shares a row. */
  size?: 'hero' | 'wide' | 'half';
}
