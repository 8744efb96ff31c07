import type { Chart } from '@qanat/figures';
import { monthNames } from '@qanat/hydro';
import { areaChart } from '../../drought/present/region-figures.js';
import { monthAxis } from '../../drought/present/scales.js';
import type { Analysis, Area } from '../analyse-region.js';
import { sharesOf } from '../area-shares.js';
import type { RainToDate } from '../water-year.js';
import { leadLabel, named } from './wording.js';

const RECENT_MONTHS = 120;
const DISTRICT_MONTHS = 36;
/** More names than this do not fit beside the chart. */
const MOST_DISTRICTS = 32;
const FEW_DISTRICTS = 10;

const monthsUpTo = (last: number, count: number) =>
  Array.from({ length: count }, (_, i) => last - count + 1 + i);

export function recentSharesChart({ view, options, now }: Analysis): Chart {
  const chart = areaChart(view, { index: view.opening.index, scheme: options.classes });
  const { at } = monthAxis(view.calendar);
  const from = Math.max(chart.x.domain?.[0] ?? -Infinity, at(now - RECENT_MONTHS));
  return {
    ...chart,
    size: 'hero',
    title: `${chart.title}, last ten years`,
    x: { ...chart.x, domain: [from, at(now)] },
  };
}

export function severityChart(analysis: Analysis): Chart {
  const { view, whole, now } = analysis;
  const { axis, at } = monthAxis(view.calendar);
  const months = monthsUpTo(now, view.monthCount);
  const x = months.map(at);
  const y = months.map((month) => sharesOf(analysis, whole, month).severityCoverage);
  const latest = y.at(-1) ?? null;
  return {
    kind: 'chart',
    id: 'severity-coverage',
    title: 'Drought Severity and Coverage Index over the whole record',
    caption: 'The dashed line is at its present value. Land without data adds nothing to it.',
    size: 'wide',
    x: axis,
    y: { label: 'DSCI', domain: [0, 500] },
    layers: [
      { type: 'band', x, lower: y.map(() => 0), upper: y, colour: 'accent', opacity: 0.75 },
      ...(latest === null ? [] : [{ type: 'rule', axis: 'y', at: latest, colour: 'ink' } as const]),
    ],
  };
}

export function districtHistoryChart(analysis: Analysis, ranked: Area[]): Chart {
  const districts = ranked.slice(0, MOST_DISTRICTS).reverse();
  const { axis, at } = monthAxis(analysis.request.calendar);
  const months = monthsUpTo(analysis.now, DISTRICT_MONTHS);
  const xEdges = [...months, analysis.now + 1].map(at);
  return {
    kind: 'chart',
    id: 'district-history',
    title: `DSCI of ${ranked.length > MOST_DISTRICTS ? `the ${MOST_DISTRICTS} worst districts` : 'each district'}, last three years`,
    caption: `By ${leadLabel(analysis)}. A month without data is blank.`,
    size: districts.length > FEW_DISTRICTS ? 'hero' : 'wide',
    x: { ...axis, domain: [xEdges[0], xEdges[DISTRICT_MONTHS]] },
    y: {
      label: 'District',
      scale: 'category',
      categories: districts.map(({ name }) => named(name)),
    },
    layers: [
      {
        type: 'cells',
        xEdges,
        yEdges: Array.from({ length: districts.length + 1 }, (_, i) => i - 0.5),
        values: districts.map((area) =>
          months.map((month) => sharesOf(analysis, area, month).severityCoverage),
        ),
        scale: {
          label: 'DSCI',
          cuts: [50, 100, 200, 300, 400],
          colours: ['#f1ecdc', '#fbe3a6', '#f2c078', '#df8c3f', '#b4501a', '#6b2208'],
        },
      },
    ],
  };
}

export function waterYearChart({ request }: Analysis, first: number, rain: RainToDate): Chart {
  const { fallen, normal } = rain;
  const categories = normal.map((_, i) =>
    monthNames[request.calendar][(first + i) % 12].slice(0, 3),
  );
  return {
    kind: 'chart',
    id: 'water-year-rain',
    title: 'Rain since the start of the water year',
    caption: 'The mean over the area whose stations reported every month.',
    size: 'wide',
    x: { label: 'To the end of', scale: 'category', categories },
    y: { label: 'Rain', unit: 'mm', domain: [0, null] },
    layers: [
      { type: 'bars', name: 'This water year', x: [...fallen.keys()], y: fallen, width: 0.55 },
      {
        type: 'line',
        name: 'Normal',
        x: [...normal.keys()],
        y: normal,
        colour: 'ink',
        dashed: true,
      },
      { type: 'points', name: 'Normal', x: [...normal.keys()], y: normal, colour: 'ink', size: 3 },
    ],
  };
}
