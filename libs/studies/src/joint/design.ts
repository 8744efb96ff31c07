import {
  contourKinds,
  designBands,
  designReplicate,
  jackknifeJoint,
  type Pair,
  eventEnsemble,
  levelCurve,
  lifetimeRisk,
  mostLikelyEvent,
  traceContour,
  type ContourKind,
  type Joint,
  type JointRecipe,
} from '@qanat/stats';
import { mapWithProgress, type RunContext } from '../study/index.js';
import type { PairOptions } from './options.js';
import type { Contour, Curve, JointResult } from './result.js';
import { bandTask, batches } from './tasks.js';

const ENSEMBLE_SIZE = 20;
const FEWEST_REPLICATES = 20;
const PROBABILITIES = [0.1, 0.3, 0.5, 0.7, 0.9, 0.95];

const toCurve = (points: { x: number; y: number }[]): Curve => ({
  x: points.map(({ x }) => x),
  y: points.map(({ y }) => y),
});

function trace(joint: Joint, kind: ContourKind, period: number) {
  const curve = levelCurve(joint, kind, period);
  const points = traceContour(joint, curve);
  const event = mostLikelyEvent(joint, curve, points);
  return { curve, points, contour: { kind, period, event, ...toCurve(points) } };
}

/** The contour of each kind at each period that is longer than the time between events. */
export function periodContours(joint: Joint, periods: number[]): Contour[] {
  const reachable = [...new Set(periods)]
    .filter((period) => period > joint.model.interarrivalYears)
    .sort((a, b) => a - b);
  return contourKinds.flatMap((kind) =>
    reachable.map((period) => trace(joint, kind, period).contour),
  );
}

export function probabilityContours(joint: Joint): JointResult['probabilityContours'] {
  return PROBABILITIES.map((probability) => ({
    probability,
    ...toCurve(traceContour(joint, { side: 'neither', level: probability })),
  }));
}

/** The design event, with bands from a bootstrap that refits both margins and the copula. */
export async function findDesign(
  joint: Joint,
  recipe: JointRecipe,
  values: Pair<Float64Array>,
  { design: kind, designPeriod: period, designLife, bootstrap, confidence, seed }: PairOptions,
  context: RunContext,
): Promise<Pick<JointResult, 'design' | 'bootstrap'>> {
  const { model } = joint;
  const n = values[0].length;
  const { curve, points, contour } = trace(joint, kind, period);
  const outputs = await mapWithProgress(
    context,
    'Resampling the record for the bands',
    bandTask,
    batches(bootstrap).map((batch) => ({ model, recipe, n, kind, period, seed, ...batch })),
  );
  const replicates = outputs.flat();
  const enough = replicates.length >= FEWEST_REPLICATES;
  const jackknife = enough ? jackknifeJoint(model, recipe, values) : [];
  const designs = {
    estimate: { contour: points, event: contour.event },
    replicates,
    jackknife: jackknife.map((refitted) => designReplicate(refitted, kind, period)),
  };
  const band = enough ? designBands(joint, curve.side, designs, confidence) : null;
  return {
    design: {
      ...contour,
      risk: lifetimeRisk(period, model.interarrivalYears, designLife),
      ensemble: toCurve(eventEnsemble(joint, points, ENSEMBLE_SIZE)),
      band: band && { ...band, inner: toCurve(band.inner), outer: toCurve(band.outer) },
    },
    bootstrap: {
      replicates: enough ? replicates.map((replicate) => replicate.model) : [],
      jackknife,
      discarded: bootstrap - replicates.length,
    },
  };
}
