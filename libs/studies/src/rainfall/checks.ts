import type { RainStatistic } from '@qanat/hydro';

export interface Check {
  label: string;
  /** A statistic shown in `%` is stored as a fraction. */
  unit?: string;
  /** How far simulated over observed may lie from 1. */
  tolerance: number;
  /** One of those that decide whether the records can be relied on. */
  main?: boolean;
  betweenGauges?: boolean;
}

const definitions = {
  wetDayShare: { label: 'Share of wet days', unit: '%', tolerance: 0.03, main: true },
  annualMean: { label: 'Mean annual total', unit: 'mm', tolerance: 0.03, main: true },
  occurrenceCorrelation: {
    label: 'Correlation of wet days between gauges',
    tolerance: 0.04,
    main: true,
    betweenGauges: true,
  },
  dailyCorrelation: {
    label: 'Correlation of daily rain between gauges',
    tolerance: 0.08,
    main: true,
    betweenGauges: true,
  },
  monthlySpread: { label: 'Spread of monthly totals', unit: 'mm', tolerance: 0.08, main: true },
  annualSpread: { label: 'Spread of annual totals', unit: 'mm', tolerance: 0.1, main: true },
  heavyDay: { label: 'Rain on the 99.9% day', unit: 'mm', tolerance: 0.08, main: true },
  longestDrySpell: { label: 'Longest dry spell', unit: 'days', tolerance: 0.2, main: true },
  meanDrySpell: { label: 'Mean dry spell', unit: 'days', tolerance: 0.05 },
  meanWetSpell: { label: 'Mean wet spell', unit: 'days', tolerance: 0.05 },
  annualMaximum: { label: 'Wettest day of a mean year', unit: 'mm', tolerance: 0.1 },
  dayToDayCorrelation: { label: 'Correlation from day to day', tolerance: 0.2 },
  regionalSpread: {
    label: "Spread of the region's monthly totals",
    unit: 'mm',
    tolerance: 0.1,
    betweenGauges: true,
  },
  dryEverywhere: { label: 'Days dry everywhere', unit: '%', tolerance: 0.2, betweenGauges: true },
  wetEverywhere: { label: 'Days wet everywhere', unit: '%', tolerance: 0.2, betweenGauges: true },
} satisfies Partial<Record<RainStatistic, Check>>;

export type ScoreName = keyof typeof definitions;

/** The lines of the scorecard, in its order. */
export const checks: Record<ScoreName, Check> = definitions;
export const scoreNames = Object.keys(checks) as ScoreName[];
