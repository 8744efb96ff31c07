import type { Table, TableColumn } from '@qanat/figures';
import { contourKinds } from '@qanat/stats';
import type { JointResult } from '../result.js';
import { capitalised } from '../../study/wording.js';
import { axisOf, periodMeanings, periodNames } from '../wording.js';

const variableColumns = ({ variables }: JointResult): TableColumn[] => [
  { key: 'x', ...axisOf(variables[0]) },
  { key: 'y', ...axisOf(variables[1]) },
];

/** The design period under each criterion. */
export function criteriaTable(result: JointResult, noun: string): Table {
  const { design, contours, variables } = result;
  const meanings = periodMeanings(variables);
  return {
    kind: 'table',
    id: 'design-criteria',
    title: `The most likely ${design.period}-year ${noun} by each criterion`,
    caption: 'Choose the criterion by how the structure fails.',
    inSummary: true,
    columns: [
      { key: 'kind', label: 'Criterion' },
      { key: 'meaning', label: 'What is counted' },
      ...variableColumns(result),
    ],
    rows: contours
      .filter(({ period }) => period === design.period)
      .map(({ kind, event: { x, y } }) => ({
        cells: { kind: periodNames[kind], meaning: meanings[kind], x, y },
        ...(kind === design.kind ? { tone: 'chosen' } : { choose: { design: kind } }),
      })),
  };
}

/** Every period under the design criterion. */
export function designEventsTable(result: JointResult, noun: string): Table {
  const { design, contours } = result;
  return {
    kind: 'table',
    id: 'design-events',
    title: `The most likely ${noun} for each ${periodNames[design.kind]} return period`,
    columns: [
      { key: 'period', label: 'Return period', unit: 'years', format: 'years' },
      ...variableColumns(result),
    ],
    rows: contours
      .filter(({ kind }) => kind === design.kind)
      .map(({ period, event: { x, y } }) => ({
        cells: { period, x, y },
        ...(period === design.period ? { tone: 'chosen' } : { choose: { designPeriod: period } }),
      })),
  };
}

export function ensembleTable(result: JointResult, noun: string): Table {
  const { x, y } = result.design.ensemble;
  return {
    kind: 'table',
    id: 'design-ensemble',
    title: `Ensemble of design ${noun}s`,
    visibleRows: 5,
    columns: [{ key: 'member', label: 'Member', format: 'integer' }, ...variableColumns(result)],
    rows: x.map((_, index) => ({ cells: { member: index + 1, x: x[index], y: y[index] } })),
  };
}

/** The rows of the observations that have return periods, rarest first by the AND measure. */
export function rarestRows({ observations: { periods } }: JointResult): number[] {
  return periods.or
    .flatMap((period, row) => (period === null ? [] : [row]))
    .sort((a, b) => (periods.and[b] ?? Infinity) - (periods.and[a] ?? Infinity));
}

export function observedTable(result: JointResult, noun: string): Table {
  const { x, y, labels, periods } = result.observations;
  const meanings = periodMeanings(result.variables);
  return {
    kind: 'table',
    id: 'observed-return-periods',
    title: `The rarest ${noun}s on record`,
    visibleRows: 10,
    columns: [
      { key: 'label', label: capitalised(noun) },
      ...variableColumns(result),
      ...contourKinds.map((kind): TableColumn => ({
        ...{ key: kind, label: periodNames[kind], help: meanings[kind] },
        unit: 'years',
        format: 'years',
      })),
    ],
    rows: rarestRows(result).map((row) => ({
      cells: {
        ...{ label: labels[row].replace(/(?<=\d)T/, ' '), x: x[row], y: y[row] },
        ...Object.fromEntries(contourKinds.map((kind) => [kind, periods[kind][row]])),
      },
    })),
  };
}
