import type { Table, TableColumn } from '@qanat/figures';
import { nameOfMonth, type Analysis, type Area } from '../analyse-region.js';
import { LOOKS_BACK, sharesOf } from '../area-shares.js';
import { agoLabel, leadLabel } from './wording.js';

const share = (key: string, label: string): TableColumn => ({
  key,
  label,
  unit: '%',
  format: { decimals: 1 },
});
const severityColumn: TableColumn = {
  key: 'severityCoverage',
  label: 'DSCI',
  format: 'integer',
  help: 'The Drought Severity and Coverage Index, from 0 to 500.',
};
const monthColumn: TableColumn = { key: 'month', label: 'Month' };

/** "D2 Severe drought" is "D2" at the head of a column. */
export const shortLabel = (label: string) => label.replace(/^(D\d) .*/, '$1');

export function areaCells(analysis: Analysis, area: Area, month: number) {
  const { classes, cumulative, drySeason, noData, severityCoverage } = sharesOf(
    analysis,
    area,
    month,
  );
  const inPercent = (prefix: string, shares: number[]) =>
    Object.fromEntries(shares.map((value, i) => [`${prefix}${i}`, 100 * value]));
  return {
    ...inPercent('class', classes),
    ...inPercent('cumulative', cumulative),
    drySeason: 100 * drySeason,
    noData: 100 * noData,
    severityCoverage,
  };
}

export function areaColumns({ scheme, result }: Analysis) {
  const hasDrySeason = result.stations.some(({ unfitted }) => unfitted[result.eventIndex]);
  const dry = scheme.classes.filter((_, i) => scheme.cuts[i] < 0);
  return {
    classes: [
      ...scheme.classes.map(({ label }, i) => share(`class${i}`, shortLabel(label))),
      ...(hasDrySeason ? [share('drySeason', 'Dry season')] : []),
      share('noData', 'No data'),
    ],
    cumulative: [
      ...dry.map(({ label }, i) =>
        share(`cumulative${i}`, `${shortLabel(label)}${i > 0 ? ' or worse' : ''}`),
      ),
      severityColumn,
    ],
  };
}

const rowsOf = (analysis: Analysis, area: Area) =>
  LOOKS_BACK.map((back) => ({
    cells: {
      area: area.name,
      when: agoLabel(back),
      month: nameOfMonth(analysis, analysis.now - back),
      ...areaCells(analysis, area, analysis.now - back),
    },
    ...(back === 0 && { tone: 'chosen' as const }),
  }));

export function regionTables(analysis: Analysis): Table[] {
  const { classes, cumulative } = areaColumns(analysis);
  const rows = rowsOf(analysis, analysis.whole);
  const when = [{ key: 'when', label: 'When' }, monthColumn];
  return [
    {
      kind: 'table',
      id: 'area-in-classes',
      title: `Area in each class of ${leadLabel(analysis)}`,
      columns: [...when, ...classes],
      rows,
    },
    {
      kind: 'table',
      id: 'area-cumulative',
      title: 'Area in each class or a drier one',
      caption:
        'The Drought Severity and Coverage Index (DSCI) runs from 0, with no dry land, to 500, with all of it in the driest class.',
      columns: [...when, ...cumulative],
      rows,
    },
  ];
}

/** The worst off first. */
export function rankedDistricts(analysis: Analysis): Area[] {
  const severity = (area: Area) => sharesOf(analysis, area, analysis.now).severityCoverage ?? -1;
  return analysis.result.region.districts.toSorted((a, b) => severity(b) - severity(a));
}

export function districtsTable(analysis: Analysis, districts: Area[]): Table {
  const { scheme, now } = analysis;
  return {
    kind: 'table',
    id: 'districts',
    title: `Districts in ${nameOfMonth(analysis, now)}`,
    caption: 'The worst off first, by the Drought Severity and Coverage Index (DSCI).',
    columns: [
      { key: 'area', label: 'District' },
      share(`cumulative${scheme.droughtClasses - 1}`, 'In drought'),
      share('noData', 'No data'),
      ...LOOKS_BACK.map((back) => ({
        ...severityColumn,
        key: `back${back}`,
        label: `DSCI ${agoLabel(back).toLowerCase()}`,
      })),
    ],
    rows: districts.map((area) => ({
      cells: {
        area: area.name,
        ...areaCells(analysis, area, now),
        ...Object.fromEntries(
          LOOKS_BACK.map((back) => [
            `back${back}`,
            sharesOf(analysis, area, now - back).severityCoverage,
          ]),
        ),
      },
    })),
    visibleRows: 40,
  };
}

export function districtClassesTable(analysis: Analysis, districts: Area[]): Table {
  const { classes, cumulative } = areaColumns(analysis);
  return {
    kind: 'table',
    id: 'district-classes',
    title: `Area of each district in each class of ${leadLabel(analysis)}`,
    caption: 'The latest month, and 1, 3 and 12 months earlier.',
    columns: [{ key: 'area', label: 'District' }, monthColumn, ...classes, ...cumulative.slice(1)],
    rows: districts.flatMap((area) => rowsOf(analysis, area)),
    visibleRows: 16,
  };
}
