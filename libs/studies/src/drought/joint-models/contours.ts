import type { Chart, Layer } from '@qanat/figures';
import { levelCurve, mostLikelyEvent, traceContour } from '@qanat/stats';
import { contourChart, type ContourView } from '../../joint/present/contour-chart.js';
import type { Contour } from '../../joint/result.js';
import type { DroughtModels } from './models.js';
import { CONFIDENCE, severityDurationJoint } from './ongoing.js';
import { traits } from './wording.js';

const KINDS = ['and', 'or', 'kendall'] as const;
export type DroughtContourKind = (typeof KINDS)[number];

const PERIODS = [2, 5, 10, 25, 50, 100, 200];
const MARKED_PERIOD = 50;
const MOST_CONTOURS = 6;

function traceContours(models: DroughtModels): Contour[] {
  const joint = severityDurationJoint(models);
  const least = models.margins[1].least ?? 0;
  const periods = PERIODS.filter((period) => period > 1.5 * models.interarrivalYears);
  return KINDS.flatMap((kind) =>
    periods.slice(0, MOST_CONTOURS).map((period) => {
      const curve = levelCurve(joint, kind, period);
      const points = traceContour(joint, curve);
      const event = mostLikelyEvent(joint, curve, points);
      return {
        kind,
        period,
        x: points.map(({ x }) => x),
        y: points.map(({ y }) => y + least),
        event: { ...event, y: event.y + least },
      };
    }),
  );
}

/** Return periods over severity and duration, with the droughts on record and the one under way. */
export function droughtContourCharts(models: DroughtModels): [DroughtContourKind, Chart][] {
  const { droughts, ongoing } = models;
  const contours = traceContours(models);
  const marked = contours.find(({ period }) => period >= MARKED_PERIOD);
  if (!marked) return [];
  const view: ContourView = {
    variables: [traits[0], traits[1]],
    observations: { x: droughts.severity, y: droughts.duration, labels: droughts.start },
    contours,
    design: { ...marked, band: null },
    at: ongoing ? { x: ongoing.severity, y: ongoing.duration } : undefined,
  };
  const underWay: Layer[] = view.at
    ? [
        {
          ...{
            type: 'points',
            name: 'Drought under way',
            colour: 'accent',
            shape: 'cross',
            size: 7,
          },
          x: [view.at.x],
          y: [view.at.y],
        },
      ]
    : [];
  return KINDS.map((kind) => {
    const chart = contourChart(view, kind, { noun: 'drought', confidence: CONFIDENCE });
    return [kind, { ...chart, layers: [...chart.layers, ...underWay] }];
  });
}
