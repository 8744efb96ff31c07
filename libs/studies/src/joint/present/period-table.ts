import { formatNumber, formatYears, type Table } from '@qanat/figures';
import { lifetimeRisk, returnPeriodKinds, type Pair } from '@qanat/stats';
import type { Range, RatedEvent } from '../result.js';
import { capitalised } from '../../study/wording.js';
import { describeEvent, periodMeanings, periodNames, type JointVariable } from '../wording.js';

/** A period that reads as 100 years has the risk of 100 years, and not that of 99.96. */
const asShown = (period: number) => Number(period.toPrecision(3));

export interface RatingSettings {
  variables: Pair<JointVariable>;
  interarrivalYears: number;
  designLife: number;
  confidence: number;
}

/** Every return period of an event, each with its meaning. A null period is an endless one. */
export function periodRows(event: RatedEvent, settings: RatingSettings) {
  const { variables, interarrivalYears, designLife } = settings;
  const meanings = periodMeanings(variables);
  const alone = (index: 0 | 1) => capitalised(`${variables[index].label} alone`);
  const rows = [
    { kind: 'x' as const, name: alone(0), period: event.periodX },
    { kind: 'y' as const, name: alone(1), period: event.periodY },
    ...returnPeriodKinds.map((kind) => ({ kind, name: periodNames[kind], period: event[kind] })),
  ];
  return rows.map((row) => ({
    ...row,
    meaning: meanings[row.kind],
    interval: event.intervals?.[row.kind] ?? null,
    // A conditional period counts only some events, so it gives no risk for a span of years.
    risk: row.kind.startsWith('given')
      ? null
      : lifetimeRisk(asShown(row.period ?? Infinity), interarrivalYears, designLife),
  }));
}

export function describeYearRange({ lower, upper }: Range): string {
  const [from, to] = [lower, upper].map((end) => formatYears(end ?? Infinity));
  return from === to ? from : `${from} to ${to}`;
}

export function periodTable(event: RatedEvent, settings: RatingSettings): Table {
  const interval = `${formatNumber(settings.confidence, 'percent')} interval`;
  return {
    kind: 'table',
    id: 'return-periods',
    title: `Return periods of ${describeEvent(settings.variables, event.x, event.y)}`,
    caption: event.reason ?? undefined,
    inSummary: true,
    columns: [
      { key: 'name', label: 'Kind' },
      { key: 'meaning', label: 'What is counted' },
      { key: 'period', label: 'Return period', unit: 'years', format: 'years' },
      ...(event.intervals ? [{ key: 'interval', label: interval, unit: 'years' }] : []),
      { key: 'risk', label: `Risk in ${settings.designLife} years`, format: 'percent' },
    ],
    rows: periodRows(event, settings).map(({ name, meaning, period, interval: range, risk }) => ({
      cells: { name, meaning, period, risk, interval: range && describeYearRange(range) },
    })),
  };
}
