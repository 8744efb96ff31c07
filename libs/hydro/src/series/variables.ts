import type { Variable } from './series.js';

export interface VariableInfo {
  label: string;
  /** The unit in which series of this variable are held. */
  unit: string;
  /** How steps combine into a longer one. */
  aggregate: 'sum' | 'mean';
}

export const variables: Record<Variable, VariableInfo> = {
  precipitation: { label: 'Precipitation', unit: 'mm', aggregate: 'sum' },
  discharge: { label: 'Discharge', unit: 'm³/s', aggregate: 'mean' },
  tmax: { label: 'Maximum temperature', unit: '°C', aggregate: 'mean' },
  tmin: { label: 'Minimum temperature', unit: '°C', aggregate: 'mean' },
  tmean: { label: 'Mean temperature', unit: '°C', aggregate: 'mean' },
  tdew: { label: 'Dew point', unit: '°C', aggregate: 'mean' },
  rhmax: { label: 'Maximum relative humidity', unit: '%', aggregate: 'mean' },
  rhmin: { label: 'Minimum relative humidity', unit: '%', aggregate: 'mean' },
  rhmean: { label: 'Mean relative humidity', unit: '%', aggregate: 'mean' },
  wind: { label: 'Wind speed', unit: 'm/s', aggregate: 'mean' },
  sunshine: { label: 'Sunshine', unit: 'h', aggregate: 'sum' },
  radiation: { label: 'Solar radiation', unit: 'MJ/m²', aggregate: 'sum' },
  et0: { label: 'Reference evapotranspiration', unit: 'mm', aggregate: 'sum' },
};

export const variableNames = Object.keys(variables) as [Variable, ...Variable[]];
