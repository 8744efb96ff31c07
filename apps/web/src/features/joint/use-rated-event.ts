import { createJoint, returnPeriodsAt, type Joint, type ReturnPeriods } from '@qanat/stats';
import { rateEvent, type JointCalculator, type RatedEvent } from '@qanat/studies';
import { useEffect, useMemo, useState } from 'react';

const SETTLE_MILLISECONDS = 150;
const REPLICATES_PER_TICK = 25;

/**
 * The return periods of a point at once, and their intervals when the point has come to rest.
 * The replicates are worked through a few at a time, so that dragging never waits for them.
 */
export function useRatedEvent(
  joint: Joint,
  { replicates, jackknife, confidence }: JointCalculator,
  { x, y }: { x: number; y: number },
): RatedEvent {
  const [settled, setSettled] = useState<{ x: number; y: number; periods: ReturnPeriods[] }>();

  useEffect(() => {
    const models = [...jackknife, ...replicates];
    const periods: ReturnPeriods[] = [];
    const work = () => {
      for (const model of models.slice(periods.length, periods.length + REPLICATES_PER_TICK)) {
        periods.push(returnPeriodsAt(createJoint(model), x, y));
      }
      if (periods.length < models.length) timer = setTimeout(work);
      else setSettled({ x, y, periods });
    };
    let timer = setTimeout(work, SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [replicates, jackknife, x, y]);

  return useMemo(() => {
    const current = settled?.x === x && settled.y === y ? settled.periods : [];
    const resampled = {
      jackknife: current.slice(0, jackknife.length),
      replicates: current.slice(jackknife.length),
    };
    return rateEvent(joint, [x, y], resampled, confidence);
  }, [joint, jackknife, x, y, settled, confidence]);
}
