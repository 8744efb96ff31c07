import { variables, variableNames, type Series } from '@qanat/hydro';

/** A daily series from 2001, of the variable that its name says, unless `changes` say otherwise. */
export function seriesOf(
  name: string,
  values: ArrayLike<number>,
  changes: Partial<Series> = {},
): Series {
  const variable = variableNames.find((each) => each === name) ?? null;
  return {
    ...{ kind: 'series', name, variable, unit: variable && variables[variable].unit },
    ...{ step: 'day', calendar: 'gregorian', start: '2001-01-01' },
    values: Float64Array.from(values),
    ...changes,
  };
}

export const valuesOf = (length: number, valueAt: (index: number) => number) =>
  Array.from({ length }, (_, index) => valueAt(index));

/** Whether a result holds NaN or an infinity anywhere. */
export const holdsNonFinite = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.values(value).some(holdsNonFinite)
    : typeof value === 'number' && !Number.isFinite(value);
