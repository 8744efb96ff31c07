import type { Block } from '@qanat/figures';
import type { MarginAnalysis } from '../margin-analysis.js';
import { densityPlot, frequencyCurve, quantilePlot } from './charts.js';
import { recordChart } from './record-chart.js';
import {
  checkTable,
  parameterTable,
  rankingTable,
  returnLevelTable,
  scoreTable,
} from './tables.js';

export interface PresentMarginOptions {
  /** Leads every block's id, so that one page can hold several variables. */
  idPrefix: string;
  /** The study's option that names this variable's distribution. */
  chooseOption: string;
}

/** Every figure and table of one variable, in reading order. */
export function marginBlocks(
  margin: MarginAnalysis,
  { idPrefix, chooseOption }: PresentMarginOptions,
) {
  return {
    curve: frequencyCurve(margin, `${idPrefix}-frequency-curve`),
    quantiles: quantilePlot(margin, `${idPrefix}-qq-plot`),
    density: densityPlot(margin, `${idPrefix}-histogram`),
    ranking: rankingTable(margin, `${idPrefix}-ranking`, chooseOption),
    levels: returnLevelTable(margin, `${idPrefix}-return-levels`),
    parameters: parameterTable(margin, `${idPrefix}-parameters`),
    scores: scoreTable(margin, `${idPrefix}-scores`),
    record: recordChart(margin, `${idPrefix}-record`),
    checks: checkTable(margin, `${idPrefix}-checks`),
  };
}

export function presentMargin(margin: MarginAnalysis, options: PresentMarginOptions): Block[] {
  return Object.values(marginBlocks(margin, options));
}
