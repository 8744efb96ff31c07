import {
  calibrationYears,
  empiricalJdi,
  FARTHEST_SCORE,
  gaussianJdi,
  rainToRecover,
  standardizedPrecipitation,
  standardizedWaterBalance,
  type KendallCurve,
  type Series,
  type StandardizedIndex,
} from '@qanat/hydro';
import { clamp, InputError } from '@qanat/stats';
import { waterBalance } from './monthly-inputs.js';
import { spiSettings } from './options.js';
import type { IndexChoice, StationJob } from './plan.js';
import { stored, storedValues, type StationDrought } from './result.js';

const JDI_WINDOWS = Array.from({ length: 12 }, (_, i) => i + 1);

export type StationIndices = Pick<
  StationDrought,
  'indices' | 'unfitted' | 'limited' | 'evapotranspiration' | 'jdiFloor' | 'kendall' | 'recovery'
>;

/** The station's water balance, or why it has none. */
function balanceOf(rain: Series, job: StationJob): Series | string {
  if (typeof job.demand === 'string') return job.demand;
  try {
    const balance = waterBalance(rain, job.demand, job);
    calibrationYears(balance, spiSettings(job.options).calibration);
    return balance;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

const storedCurve = (curve?: KendallCurve | null) =>
  curve
    ? { levels: curve.levels.map(stored), probabilities: curve.probabilities.map(stored) }
    : null;

/** Every index that the job asks for. `noSpei` says why SPEI is empty, if it is. */
export function computeIndices(
  rain: Series,
  months: string[],
  job: StationJob,
): StationIndices & { noSpei: string | null } {
  const { options, demand } = job;
  const settings = spiSettings(options);
  const wants = (...kinds: IndexChoice['kind'][]) =>
    job.indices.some(({ kind }) => kinds.includes(kind));
  const spiOf = (window: number) => standardizedPrecipitation(rain, window, settings);

  const recovers = !options.indicesOnly;
  const windows = wants('jdi', 'jdi-gaussian') || recovers ? JDI_WINDOWS.map(spiOf) : [];
  const deficit = { rain, indices: windows, calibration: settings.calibration };
  const gaussian = wants('jdi-gaussian') || recovers ? gaussianJdi(deficit) : null;
  const empirical = wants('jdi') ? empiricalJdi(deficit) : null;
  const balance = wants('spei') ? balanceOf(rain, job) : null;
  const hasBalance = balance !== null && typeof balance !== 'string';

  function compute({ kind, window }: IndexChoice): Omit<StandardizedIndex, 'window'> {
    if (kind === 'spi') return windows.at(window - 1) ?? spiOf(window);
    if (kind === 'spei' && hasBalance) return standardizedWaterBalance(balance, window, settings);
    const joint = kind === 'jdi' ? empirical : kind === 'jdi-gaussian' ? gaussian : null;
    return { fits: [], scores: joint?.values ?? rain.values.map(() => NaN) };
  }

  const limit = options.limit ?? FARTHEST_SCORE;
  const found: Pick<StationIndices, 'indices' | 'unfitted' | 'limited'> = {
    indices: {},
    unfitted: {},
    limited: {},
  };
  for (const choice of job.indices) {
    const { fits, scores } = compute(choice);
    const unfitted = fits.flatMap((reason, i) =>
      typeof reason === 'string' ? [{ month: i + 1, reason }] : [],
    );
    const limited = months.filter((_, i) => Math.abs(scores[i]) >= limit);
    found.indices[choice.key] = storedValues(scores.map((score) => clamp(score, -limit, limit)));
    if (unfitted.length > 0) found.unfitted[choice.key] = unfitted;
    if (limited.length > 0) found.limited[choice.key] = limited;
  }

  const last = rain.values.findLastIndex((total) => !Number.isNaN(total));
  const steps = gaussian && recovers ? rainToRecover(deficit, gaussian, last) : [];
  return {
    ...found,
    evapotranspiration: hasBalance && typeof demand !== 'string' ? demand.source : null,
    jdiFloor: empirical?.floor ?? null,
    kendall: {
      empirical: storedCurve(empirical?.kendall),
      gaussian: storedCurve(gaussian?.kendall),
    },
    recovery:
      gaussian && steps.length > 0
        ? { from: months[last], index: stored(clamp(gaussian.values[last], -limit, limit)), steps }
        : null,
    noSpei: typeof balance === 'string' ? balance : null,
  };
}
