import { formatNumber, type KeyFigure, type Presentation, type Table } from '@qanat/figures';
import { monthNames, stepLabel } from '@qanat/hydro';
import { finiteOrNull, mean, quantileOfSorted } from '@qanat/stats';
import { missingStepsAllowed } from '../common/gaps.js';
import { capitalised, counted, listed } from '../study/index.js';
import { recordCharts, seasonChart, yearChart } from './charts.js';
import { methodLabels, type Et0Options } from './options.js';
import type { Et0Result } from './result.js';
import { sourceUses, type SourceUse } from './sources.js';
import { summariseEt0, type Et0Summary } from './summarise.js';

const rate = (value: number) => formatNumber(value, { decimals: 1 });
const whole = (value: number) => formatNumber(value, 'integer');

function headline({ series, years, months, rates }: Et0Summary, { times }: Et0Result) {
  const totals = years.map(({ total }) => total);
  const peak = months.reduce((a, b) => (b.mean > a.mean ? b : a));
  const peakName = monthNames[series.calendar][peak.month];
  const high = rate(peak.quantile(0.9));
  const average =
    totals.length > 0 ? `${whole(mean(totals))} mm a year` : `${rate(mean(rates))} mm a day`;
  const spread = `${whole(Math.min(...totals))} to ${whole(Math.max(...totals))} mm`;
  const findings = [
    `Reference evapotranspiration averages ${average}` +
      (totals.length > 1 ? `; the ${totals.length} complete years range from ${spread}.` : '.'),
    `Demand peaks in ${peakName}, at ${rate(peak.mean)} mm a day` +
      (rates.length < 10 * months.length
        ? '.'
        : `; one ${series.step === 'day' ? `${peakName} day` : peakName} in ten exceeds ${high} mm a day.`),
  ];
  const keyFigures: KeyFigure[] = [
    { label: 'Mean ET0', value: average, ...(totals.length > 1 && { detail: spread }) },
    { label: 'Peak month', value: `${rate(peak.mean)} mm a day`, detail: peakName },
    {
      label: `Highest ${series.step}`,
      value: `${rate(quantileOfSorted(rates, 1))} mm a day`,
      detail: `99% are below ${rate(quantileOfSorted(rates, 0.99))}`,
    },
    {
      label: capitalised(`${series.step}s computed`),
      value: whole(rates.length),
      detail: `${times[0]} to ${times.at(-1)}`,
    },
  ];
  return { findings, keyFigures };
}

function sourcesTable(uses: SourceUse[], { step, times }: Et0Result, computed: number): Table {
  return {
    kind: 'table',
    id: 'sources',
    title: 'Where each input came from',
    caption: `Each ${step} takes the best that it has. The file of weather and ET0 names it for every ${step}.`,
    inSummary: true,
    columns: [
      { key: 'input', label: 'Input' },
      { key: 'source', label: 'Taken from' },
      { key: 'count', label: capitalised(`${step}s`), format: 'integer' },
      { key: 'share', label: 'Share', format: 'percent' },
      { key: 'first', label: 'First' },
      { key: 'last', label: 'Last' },
    ],
    rows: uses.map(({ input, words, indices }) => ({
      cells: {
        input: capitalised(input),
        source: capitalised(words),
        count: indices.length,
        share: indices.length / computed,
        first: times[indices[0]],
        last: times[indices[indices.length - 1]],
      },
    })),
  };
}

function faultsTable({ faults }: Et0Result): Table {
  return {
    kind: 'table',
    id: 'impossible-weather',
    title: 'Impossible weather',
    caption: 'These values were treated as missing. The record itself is unchanged.',
    visibleRows: 10,
    columns: [
      { key: 'time', label: 'Date' },
      { key: 'fault', label: 'Fault' },
    ],
    rows: faults
      .flatMap(({ description, times }) =>
        times.map((time) => ({ cells: { time, fault: capitalised(description) } })),
      )
      .sort((a, b) => a.cells.time.localeCompare(b.cells.time)),
  };
}

function totalsTable({ monthly, years }: Et0Summary, maxMissing: number): Table {
  const days = missingStepsAllowed('day', 'month', maxMissing);
  const [firstYear, firstMonth] = monthly.start.split('-').map(Number);
  const names = monthNames[monthly.calendar].map((name) => name.slice(0, 3));
  const count = Math.ceil((firstMonth - 1 + monthly.values.length) / 12);
  return {
    kind: 'table',
    id: 'monthly-totals',
    title: 'ET0 of each month and year, in mm',
    caption:
      days === 0
        ? 'A month with a gap is left empty.'
        : `A month that lacks up to ${counted(days, 'day')} is scaled up; one that lacks more is left empty.`,
    columns: [
      { key: 'year', label: 'Year' },
      ...[...names, 'Total'].map((key) => ({ key, label: key, format: 'integer' as const })),
    ],
    rows: Array.from({ length: count }, (_, row) => {
      const year = firstYear + row;
      const months = names.map((name, month) => [
        name,
        finiteOrNull(monthly.values[12 * row + month - firstMonth + 1] ?? NaN),
      ]);
      const Total = years.find((each) => each.year === year)?.total ?? null;
      return { cells: { year: String(year), ...Object.fromEntries(months), Total } };
    }),
  };
}

function methodParagraph(result: Et0Result, options: Et0Options, uses: SourceUse[]): string {
  const { step, latitude, elevation } = result;
  const place = `${Math.abs(latitude)}° ${latitude < 0 ? 'S' : 'N'}`;
  const opening = `${capitalised(stepLabel(step))} reference evapotranspiration was computed by the ${methodLabels[options.method]} equation at ${place}`;
  if (options.method === 'hargreaves') {
    return `${opening}, from maximum and minimum temperature (Allen et al. 1998, eq. 52).`;
  }
  if (options.method === 'thornthwaite') {
    return `${opening}, from mean temperature, with one heat index for the whole record.`;
  }
  return [
    `${opening} and ${elevation} m (Allen et al. 1998).`,
    `It took ${listed(uses.map(({ input, words }) => `${input} from ${words}`))}.`,
    `Wind was taken to be measured at ${options.windHeight} m. Rs/Rso was kept within 0.3 to 1,`,
    `and soil heat flux ${step === 'day' ? 'is 0' : 'follows the temperature of neighbouring months'}.`,
    ...(options.keepNegative ? [] : ['Negative values were set to 0.']),
  ].join(' ');
}

export function presentEt0(result: Et0Result, options: Et0Options): Presentation {
  const summary = summariseEt0(result, options.maxMissing);
  const { findings, keyFigures } = headline(summary, result);
  const uses = sourceUses(result.sources);
  const { aerodynamicShare: share } = result;
  const inputs = [
    ...(uses.length > 0 ? [sourcesTable(uses, result, summary.rates.length)] : []),
    ...(result.faults.length > 0 ? [faultsTable(result)] : []),
  ];
  if (share !== null && share > 0 && share < 1) {
    findings.push(
      `Wind and dry air drive ${formatNumber(share, 'percent')} of the total, and radiation the rest.`,
    );
  }
  return {
    title: `Reference evapotranspiration by ${methodLabels[options.method]}`,
    findings,
    keyFigures,
    sections: [
      {
        id: 'demand',
        title: 'Evaporative demand',
        blocks: [...recordCharts(summary), seasonChart(summary), ...yearChart(summary)],
      },
      ...(inputs.length > 0 ? [{ id: 'inputs', title: 'Inputs', blocks: inputs }] : []),
      { id: 'totals', title: 'Totals', blocks: [totalsTable(summary, options.maxMissing)] },
    ],
    method: methodParagraph(result, options, uses),
  };
}
