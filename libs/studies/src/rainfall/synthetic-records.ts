import { tableToCsv } from '@qanat/figures';
import { DAY, formatTime, simulateRain, type RainRecord } from '@qanat/hydro';
import { counted, type Report, type SeriesOffer, type StudyExport } from '../study/index.js';
import { scenarioOf, type RainfallOptions } from './options.js';
import { replicateStream } from './replicates.js';
import type { RainfallResult } from './result.js';

export const GAUGES_ROLE = 'gauges';

export type RainfallReport = Report<RainfallOptions, RainfallResult>;

/** Replicates are never stored: the model and the seed give each again. */
const replicateOf = ({ result, options }: RainfallReport, replicate: number): RainRecord =>
  simulateRain(result.model, replicateStream(options.seed, replicate), scenarioOf(options));

/** A date column and one for each gauge. Days outside the season have no row. */
function toCsv({ timeline, gauges }: RainRecord, names: string[]): string {
  const columns = ['date', ...names].map((label) => ({ key: label, label }));
  const months = timeline.blocks.map(({ from, to }) => {
    const lines = [];
    for (let day = from; day < to; day++) {
      let line = formatTime(timeline.start + day * DAY, 'day');
      for (const rain of gauges) line += rain[day] === 0 ? ',0' : `,${rain[day]}`;
      lines.push(line, '\n');
    }
    return lines.join('');
  });
  return tableToCsv({ columns, rows: [] }) + months.join('');
}

export function exportReplicates(report: RainfallReport): StudyExport {
  const { replicates } = report.options;
  const names = report.result.gauges.map(({ name }) => name);
  const digits = Math.max(3, String(replicates).length);
  return {
    name: 'replicates.zip',
    label: `${counted(replicates, 'synthetic record')} (zip of CSV files)`,
    *files() {
      for (let replicate = 1; replicate <= replicates; replicate++) {
        const path = `replicates/${String(replicate).padStart(digits, '0')}.csv`;
        yield { path, content: toCsv(replicateOf(report, replicate), names) };
      }
    },
  };
}

export function offerReplicate(report: RainfallReport): SeriesOffer {
  return {
    id: 'replicate',
    label: 'Save a replicate as series',
    description:
      'Adds one synthetic record for each gauge to the project, marked synthetic, for use in a drought study.',
    choices: { label: 'Replicate', count: report.options.replicates },
    make(replicate) {
      const { timeline, gauges } = replicateOf(report, replicate);
      return report.result.gauges.map(({ name, station, source }, gauge) => ({
        origin: 'synthetic',
        source: { role: GAUGES_ROLE, index: source },
        series: {
          kind: 'series',
          name: `${name}, synthetic replicate ${replicate}`,
          variable: 'precipitation',
          unit: 'mm',
          step: 'day',
          calendar: 'gregorian',
          start: formatTime(timeline.start, 'day'),
          values: gauges[gauge],
          ...(station && { station }),
        },
      }));
    },
  };
}
