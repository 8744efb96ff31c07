import { calibrationYears, clockOf, findDroughts } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Task } from '../study/index.js';
import { fitDroughtModels } from './joint-models/index.js';
import { monthlyRain } from './monthly-inputs.js';
import { spiSettings } from './options.js';
import type { StationJob } from './plan.js';
import { lastReported, readingsOf, stored, storedValues, type StationDrought } from './result.js';
import { computeIndices } from './station-indices.js';
import { stationWarnings } from './warnings.js';

function unanalysed({ id, rain: { name, station } }: StationJob): StationDrought {
  return {
    id,
    name: station?.name || name,
    latitude: station?.latitude ?? null,
    longitude: station?.longitude ?? null,
    reason: null,
    months: [],
    rain: [],
    incompleteMonths: [],
    calibrationYears: 0,
    indices: {},
    unfitted: {},
    limited: {},
    evapotranspiration: null,
    jdiFloor: null,
    kendall: { empirical: null, gaussian: null },
    events: [],
    meanInterarrivalYears: null,
    recovery: null,
    models: null,
    modelsReason: null,
    warnings: [],
  };
}

function findEvents(station: StationDrought, { eventIndex, options }: StationJob) {
  const { months } = station;
  // The dry season is neither wet nor in drought, and it is no gap.
  const index = Float64Array.from(readingsOf(station, eventIndex), (reading) =>
    reading === 'dry-season' ? options.threshold : (reading ?? NaN),
  );
  const now = months.indexOf(lastReported(station));
  const events = findDroughts(index, options).map(
    ({ first, last, duration, severity, intensity, peak, interarrival, complete }) => ({
      start: months[first],
      end: months[last],
      duration,
      severity: stored(severity),
      intensity: stored(intensity),
      peak: stored(peak),
      interarrival,
      complete,
      ongoing: !complete && last + options.pooling >= now,
    }),
  );
  const years = index.filter((value) => !Number.isNaN(value)).length / 12;
  return { events, meanInterarrivalYears: events.length > 0 ? years / events.length : null };
}

function withModels(
  station: StationDrought,
  { options: { seed, bootstrap } }: StationJob,
): StationDrought {
  const { events, meanInterarrivalYears } = station;
  const last = events.find(({ ongoing }) => ongoing);
  const ongoing = last && { severity: last.severity, duration: last.duration };
  const { models, reason, warnings } = fitDroughtModels({
    events,
    meanInterarrivalYears,
    ongoing,
    seed,
    bootstrap,
  });
  return { ...station, models, modelsReason: reason, warnings: [...station.warnings, ...warnings] };
}

function analyse(job: StationJob): StationDrought {
  const { series: rain, incomplete } = monthlyRain(job);
  const years = calibrationYears(rain, spiSettings(job.options).calibration);
  const { label } = clockOf(rain);
  const months = Array.from(rain.values, (_, i) => label(i));
  const { noSpei, ...indices } = computeIndices(rain, months, job);
  const indexed = {
    ...unanalysed(job),
    ...indices,
    months,
    rain: storedValues(rain.values),
    incompleteMonths: incomplete,
    calibrationYears: stored(years),
  };
  if (Object.values(indexed.indices).every((values) => values.every((value) => value === null))) {
    throw new InputError(
      'NO_INDEX',
      noSpei ??
        `No index can be computed for "${rain.name}": its totals are nearly all zero, equal or missing. Check the record, or choose other windows.`,
    );
  }
  const station = { ...indexed, ...findEvents(indexed, job) };
  const checked = { ...station, warnings: stationWarnings(station, job, noSpei) };
  return job.options.indicesOnly ? checked : withModels(checked, job);
}

/** A station that cannot be analysed comes back with its reason, so that the others finish. */
export const stationTask: Task<StationJob, StationDrought> = {
  name: 'drought.station',
  run(job) {
    try {
      return analyse(job);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return {
        ...unanalysed(job),
        reason: error.message,
        warnings: [{ code: error.code, message: error.message }],
      };
    }
  },
};
