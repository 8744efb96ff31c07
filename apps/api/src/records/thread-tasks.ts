import { tableToCsv } from '@qanat/figures';
import { clockOf, coverageByYear, findGaps, type Series } from '@qanat/hydro';
import { assessQuality } from '@qanat/readers';
import { readRegionOutline } from '@qanat/studies/bulletin';
import { serveTasks } from '../threads/serve-tasks.js';

const LISTED_GAPS = 500;

const tasks = {
  readRegionOutline,

  examineSeries(series: Series) {
    const gaps = findGaps(series).sort((a, b) => b.steps - a.steps);
    return {
      gapCount: gaps.length,
      gaps: gaps.slice(0, LISTED_GAPS),
      coverage: coverageByYear(series),
      quality: assessQuality(series),
    };
  },

  writeSeriesCsv({ series, filled }: { series: Series; filled: number[] }) {
    const { label } = clockOf(series);
    const estimates = new Set(filled);
    return tableToCsv({
      columns: [
        { key: 'date', label: 'date' },
        { key: 'value', label: series.variable ?? series.name, unit: series.unit },
        ...(filled.length > 0 ? [{ key: 'flag', label: 'flag' }] : []),
      ],
      rows: Array.from(series.values, (value, index) => ({
        cells: { date: label(index), value, flag: estimates.has(index) ? 'filled' : null },
      })),
    });
  },
};
export type Tasks = typeof tasks;

export default serveTasks(tasks);
