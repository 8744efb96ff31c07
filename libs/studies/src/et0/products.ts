import { variables, weatherVariables, type Series } from '@qanat/hydro';
import { columnsToCsv } from '../common/columns-to-csv.js';
import type { StudyExport } from '../study/index.js';
import type { Et0Result } from './result.js';
import { sourcedInputs } from './sources.js';

export function et0Series({ times, et0, step, calendar }: Et0Result, name = 'ET0'): Series {
  return {
    kind: 'series',
    ...{ name, step, calendar, variable: 'et0', unit: variables.et0.unit },
    start: times[0],
    values: Float64Array.from(et0, (value) => value ?? NaN),
  };
}

function weatherCsv({ times, et0, weather, sources }: Et0Result): string {
  const measured = weatherVariables.flatMap((key) => {
    const values = weather[key];
    return values ? [{ key, unit: variables[key].unit, values }] : [];
  });
  const columns = [
    { key: 'date', values: times },
    ...measured,
    { key: 'et0', unit: variables.et0.unit, values: et0 },
    ...sourcedInputs.flatMap((input) =>
      sources ? [{ key: `${input}_source`, values: sources[input] }] : [],
    ),
  ];
  return columnsToCsv(columns);
}

/** The weather and ET0 together, in a file that the other studies read. */
export function weatherExport(result: Et0Result): StudyExport {
  return {
    name: 'et0.csv',
    label: 'Weather and ET0 (CSV)',
    files: () => [{ path: 'et0.csv', content: weatherCsv(result) }],
  };
}
