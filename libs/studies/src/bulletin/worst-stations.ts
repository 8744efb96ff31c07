import type { RecoveryStep } from '@qanat/hydro';
import { rateOngoingDrought, type OngoingRating } from '../drought/joint-models/index.js';
import { monthlyRain } from '../drought/monthly-inputs.js';
import { RECOVERY_HORIZON } from '../drought/present/region-tables.js';
import type { DroughtEvent, StationDrought } from '../drought/result.js';
import { computeIndices } from '../drought/station-indices.js';
import type { Analysis } from './analyse-region.js';
import { readingsIn } from './area-shares.js';

const MOST_STATIONS = 10;
const REPLICATES = 100;

export interface WorstStation {
  station: StationDrought;
  value: number;
  drought: DroughtEvent;
  /** Null if the record has too few droughts. */
  rating: OngoingRating | null;
  recovery: RecoveryStep | undefined;
}

/** Of the stations with a drought under way, those with the lowest lead index. */
export function worstStations(analysis: Analysis): WorstStation[] {
  const { result, jobs, options, now } = analysis;
  const dry = readingsIn(analysis, now).flatMap((value, i) => {
    const station = result.stations[i];
    const drought = station.events.find(({ end }) => end === result.latestMonth);
    return typeof value === 'number' && drought ? { station, job: jobs[i], value, drought } : [];
  });
  return dry
    .sort((a, b) => a.value - b.value || b.drought.severity - a.drought.severity)
    .slice(0, MOST_STATIONS)
    .map(({ job, ...worst }) => {
      const { station, drought: ongoing } = worst;
      const { rating } = rateOngoingDrought({
        ...station,
        ongoing,
        seed: options.seed,
        bootstrap: REPLICATES,
      });
      const recovering = { ...job, indices: [], options: { ...job.options, indicesOnly: false } };
      const { recovery } = computeIndices(monthlyRain(job).series, station.months, recovering);
      return {
        ...worst,
        rating,
        recovery: recovery?.steps.find(({ months }) => months === RECOVERY_HORIZON),
      };
    });
}
