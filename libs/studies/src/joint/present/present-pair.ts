import type { Chart, Presentation, Widget } from '@qanat/figures';
import { contourKinds, createJoint, type ContourKind, type JointModel } from '@qanat/stats';
import { presentMargin } from '../../marginal/index.js';
import type { PairOptions } from '../options.js';
import type { JointResult } from '../result.js';
import { capitalised } from '../../study/wording.js';

import { findings, keyFigures, methodParagraph } from './answer.js';
import {
  conditionalChanceChart,
  conditionalDensityChart,
  conditionalPeriodCharts,
} from './conditional-charts.js';
import { contourChart, ensembleChart, probabilityChart } from './contour-chart.js';
import { copulaSection } from './copula-section.js';
import { dependenceSection } from './dependence-section.js';
import { criteriaTable, designEventsTable, ensembleTable, observedTable } from './design-tables.js';
import { periodTable, type RatingSettings } from './period-table.js';

/** The data of the `joint-calculator` widget. */
export interface JointCalculator extends RatingSettings {
  noun: string;
  model: JointModel;
  replicates: JointModel[];
  jackknife: JointModel[];
  designKind: ContourKind;
  charts: Record<ContourKind, Chart>;
  /** The event that the calculator opens on. */
  start: { x: number; y: number };
}

const MOST_CALCULATOR_REPLICATES = 1000;

function calculator(
  result: JointResult,
  { designLife, confidence }: PairOptions,
  noun: string,
): Widget<JointCalculator> {
  const { variables, interarrivalYears, model, design, at } = result;
  const settings = { variables, interarrivalYears, designLife, confidence };
  const charts = Object.fromEntries(
    contourKinds.map((kind) => [kind, contourChart(result, kind, { noun, confidence })]),
  ) as JointCalculator['charts'];
  const { x, y } = at ?? design.event;
  const joint = createJoint(model);
  return {
    kind: 'widget',
    name: 'joint-calculator',
    data: {
      ...settings,
      ...{ noun, model, charts, designKind: design.kind, start: { x, y } },
      jackknife: result.bootstrap.jackknife,
      replicates: result.bootstrap.replicates.slice(0, MOST_CALCULATOR_REPLICATES),
    },
    fallback: [
      charts[design.kind],
      ...(at ? [periodTable(at, settings)] : []),
      ...contourKinds
        .filter((kind) => kind !== design.kind)
        .map((kind): Chart => ({ ...charts[kind], size: 'half' })),
      conditionalChanceChart(joint, variables, x),
      conditionalDensityChart(joint, variables, x),
    ],
  };
}

/** `noun` is what one row is called: "flood", "event". */
export function presentPair(result: JointResult, options: PairOptions, noun: string): Presentation {
  const { variables, margins } = result;
  const joint = createJoint(result.model);
  const marginSection = (index: 0 | 1, axis: 'x' | 'y') => ({
    id: `margin-${axis}`,
    title: capitalised(variables[index].label),
    lead: `The distribution of ${variables[index].label} on its own.`,
    blocks: presentMargin(margins[index], {
      idPrefix: `margin-${axis}`,
      chooseOption: `margin${axis.toUpperCase()}`,
    }),
  });
  return {
    title: capitalised(`${variables[0].label} and ${variables[1].label} together`),
    findings: findings(result, options, noun),
    keyFigures: keyFigures(result, options, noun),
    sections: [
      {
        id: 'return-periods',
        title: 'Joint return periods',
        blocks: [calculator(result, options, noun)],
      },
      {
        id: 'design',
        title: `Design ${noun}s`,
        lead: `Many ${noun}s share one return period. These are the likely ones.`,
        blocks: [
          criteriaTable(result, noun),
          designEventsTable(result, noun),
          ensembleChart(result, noun),
          probabilityChart(result, noun),
          ensembleTable(result, noun),
          observedTable(result, noun),
        ],
      },
      {
        id: 'conditional',
        title: 'Conditional curves',
        lead: `How rare each ${variables[1].label} is when something is known of ${variables[0].label}.`,
        blocks: conditionalPeriodCharts(joint, variables),
      },
      marginSection(0, 'x'),
      marginSection(1, 'y'),
      copulaSection(result, joint),
      dependenceSection(result),
    ],
    method: methodParagraph(result, options, noun),
  };
}
