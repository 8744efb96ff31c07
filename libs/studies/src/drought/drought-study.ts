import { variables } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { counted, mapWithProgress, stage, type InputSlot, type Study } from '../study/index.js';
import { stationTask } from './analyse-station.js';
import { droughtExports } from './exports.js';
import { droughtOptions } from './options.js';
import { planStations, RAIN_ROLE } from './plan.js';
import { presentRegion } from './present/present-region.js';
import { presentStation } from './present/present-station.js';
import { droughtProducts } from './products.js';
import { buildRegion, chosenOutline, latestMonthOf } from './region.js';
import { isAnalysed, isLocated, type DroughtResult, type StationDrought } from './result.js';
import { regionWarnings } from './warnings.js';

const SECONDS_A_STATION = { indices: 0.15, whole: 1.5 };

const demandSlot = (
  variable: 'tmax' | 'tmin' | 'tmean' | 'et0',
  description: string,
): InputSlot => ({
  role: variable,
  label: variables[variable].label,
  description,
  accepts: ['series'],
  variable,
  many: true,
  optional: true,
});

function refuseIfNoneAnalysed(stations: StationDrought[]): void {
  if (stations.some(isAnalysed)) return;
  const [{ code, message }] = stations[0].warnings;
  const lead =
    stations.length > 1 ? `None of the ${stations.length} stations can be analysed. ` : '';
  throw new InputError(code, lead + message);
}

export const droughtStudy: Study<typeof droughtOptions, DroughtResult> = {
  name: 'drought',
  command: ['drought'],
  title: 'Drought',
  description: 'Where is it dry now, how rare is the drought, and how much rain would end it?',
  version: 1,
  inputs: [
    {
      role: RAIN_ROLE,
      label: 'Rain records',
      description: 'Monthly or daily rain, at one station or many.',
      accepts: ['series'],
      variable: 'precipitation',
      many: true,
    },
    demandSlot('tmax', 'For SPEI, with minimum temperature, at the same stations.'),
    demandSlot('tmin', 'For SPEI, with maximum temperature, at the same stations.'),
    demandSlot('tmean', "For SPEI by Thornthwaite's method."),
    demandSlot('et0', 'For SPEI in place of temperature: Penman–Monteith, say.'),
  ],
  options: droughtOptions,
  tasks: [stationTask],

  async run(inputs, options, context) {
    const { jobs, warnings } = planStations(inputs, options);
    const outline = chosenOutline(
      options,
      jobs.flatMap(({ rain }) => rain.station ?? []).filter(isLocated),
    );
    const stations = await mapWithProgress(
      stage(context, 0, 0.97),
      'Analysing stations',
      stationTask,
      jobs,
    );
    refuseIfNoneAnalysed(stations);
    context.progress(0.97, 'Mapping the region');
    const [{ calendar, indices, eventIndex }] = jobs;
    const result: DroughtResult = {
      calendar,
      indexKeys: indices.map(({ key }) => key),
      eventIndex,
      latestMonth: latestMonthOf(stations),
      stations,
      region: buildRegion(stations, outline),
    };
    return { result, warnings: [...warnings, ...regionWarnings(result)] };
  },

  estimate(inputs, options) {
    const { jobs } = planStations(inputs, options);
    const { length } = jobs[0].indices;
    return {
      summary: `${length} ${length === 1 ? 'index' : 'indices'}${options.indicesOnly ? '' : ' and joint models'} at ${counted(jobs.length, 'station')}.`,
      seconds: jobs.length * SECONDS_A_STATION[options.indicesOnly ? 'indices' : 'whole'],
    };
  },

  present(report) {
    const { stations } = report.result;
    return stations.length === 1 ? presentStation(report, stations[0]) : presentRegion(report);
  },
  presentPage(report, id) {
    const station = report.result.stations
      .filter(isAnalysed)
      .find((candidate) => candidate.id === id);
    return station ? presentStation(report, station) : null;
  },
  exports: droughtExports,
  products: ({ result }) => droughtProducts(result),
};
