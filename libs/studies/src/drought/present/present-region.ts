import {
  formatNumber,
  formatYears,
  type Block,
  type KeyFigure,
  type Presentation,
  type Section,
  type Widget,
} from '@qanat/figures';
import { classSchemes, inDrought, severityCoverageIndex } from '@qanat/hydro';
import { counted, listed } from '../../study/index.js';
import { isAnalysed } from '../result.js';
import { describeMethod } from './method.js';
import { areaChart, droughtMapper, dryMonthsMap } from './region-figures.js';
import {
  classCountsTable,
  districtsTable,
  driestStationsTable,
  driestYears,
  stationState,
  stationsTable,
  yearsTable,
} from './region-tables.js';
import { areaHistory, areaTally, monthInView, regionView, type RegionView } from './region-view.js';
import { droughtIndexLabel, droughtRange, twoDecimals, type DroughtReport } from './wording.js';

const percent = (share: number) => formatNumber(Math.round(100 * share) / 100, 'percent');

function summarise(
  report: DroughtReport,
  view: RegionView,
): Pick<Presentation, 'findings' | 'keyFigures'> {
  const { opening, basemap } = view;
  const scheme = classSchemes[opening.scheme];
  const now = monthInView(view, opening.place).name;
  const index = droughtIndexLabel(opening.index);
  const whole = basemap ? (basemap.region.name ?? 'the region') : 'the stations';

  const history = areaHistory(view, opening);
  const current = history[opening.place];
  const share = inDrought(scheme, current);
  const comparable = history.filter(({ noData }) => noData < 0.5);
  const wider = comparable.filter((tally) => inDrought(scheme, tally) > share + 1e-9).length;
  const years = driestYears(view).slice(0, 5);

  const states = report.result.stations
    .flatMap((station) => {
      const { value, ...state } = stationState(report, station);
      return value === null ? [] : [{ ...state, value }];
    })
    .sort((a, b) => a.value - b.value);
  const dry = states.filter(({ value }) => value <= scheme.cuts[scheme.droughtClasses - 1]);

  const [rarest] = states
    .flatMap(({ returnPeriod, ...state }) =>
      returnPeriod === null ? [] : [{ ...state, returnPeriod }],
    )
    .sort((a, b) => b.returnPeriod - a.returnPeriod);

  const unknown = current.noData >= 0.005 ? `, and ${percent(current.noData)} had no data` : '';
  const findings = [
    `In ${now}, ${percent(share)} of ${whole} ${basemap ? 'was' : 'were'} in drought (${index} at ${droughtRange(scheme)})${unknown}.`,
    dry.length > 0 &&
      `It was driest at ${listed(dry.slice(0, 3).map(({ name, value }) => `${name} (${twoDecimals(value)})`))}.`,
    share > 0 &&
      current.noData < 0.5 &&
      `Drought was more widespread in ${wider === 0 ? 'none' : wider} of the ${comparable.length} months on record.`,
    rarest !== undefined &&
      `The rarest drought under way is at ${rarest.name}: ${counted(rarest.droughtMonths ?? 0, 'month')} so far, with a return period of ${formatYears(rarest.returnPeriod)} years${rarest.returnPeriod > view.monthCount / 12 ? ', which is longer than the record and so uncertain' : ''}.`,
    years.length > 0 &&
      `The years of widest drought were ${listed(years.map(({ year }) => year))}, in that order.`,
  ].filter((finding) => finding !== false);

  const keyFigures: KeyFigure[] = [
    ...(basemap ? [{ label: 'Area in drought', value: percent(share), detail: now }] : []),
    {
      label: 'Stations in drought',
      value: `${dry.length} of ${states.length}`,
      detail: `${index} at ${droughtRange(scheme)}`,
    },
    {
      label: 'Severity and coverage',
      value: formatNumber(
        severityCoverageIndex(areaTally(view, { ...opening, scheme: 'usdm' })),
        'integer',
      ),
      detail: 'on a scale of 0 to 500',
    },
    ...states.slice(0, 1).map(({ name, value, state }) => ({
      label: 'Driest station',
      value: name,
      detail: `${twoDecimals(value)}, ${state}`,
    })),
  ];
  return { findings, keyFigures };
}

export function presentRegion(report: DroughtReport): Presentation {
  const { result, options } = report;
  const view = regionView(result, options.classes);
  const { basemap, opening } = view;
  const analysed = result.stations.filter(isAnalysed);

  const stations = stationsTable(report);
  const explorer: Widget<RegionView> = {
    kind: 'widget',
    name: 'drought-map',
    data: view,
    fallback: [
      ...(basemap ? [droughtMapper(view, basemap)(opening)] : []),
      areaChart(view, opening),
      driestStationsTable(stations),
    ],
  };
  const districts: Block[] = result.region?.districts.length ? [districtsTable(report)] : [];
  const sections: Section[] = [
    { id: 'region', title: 'The region', blocks: [explorer] },
    { id: 'stations', title: 'Stations', blocks: [stations, ...districts] },
    {
      id: 'history',
      title: 'History',
      blocks: [
        yearsTable(view),
        ...(basemap ? [dryMonthsMap(view, basemap)] : []),
        classCountsTable(report),
      ],
    },
  ];
  return {
    title: basemap?.region.name
      ? `Drought in ${basemap.region.name}`
      : `Drought at ${counted(analysed.length, 'station')}`,
    ...summarise(report, view),
    sections,
    pages: {
      label: 'Stations',
      items: analysed
        .map(({ id, name }) => ({ id, title: name }))
        .sort((a, b) => a.title.localeCompare(b.title, 'en')),
    },
    method: describeMethod(report, analysed),
  };
}
