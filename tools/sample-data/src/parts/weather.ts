import { indexAt, parseTime, penmanMonteithRecord, variables } from '@qanat/hydro';
import type { SamplePart, SampleSeries } from '../sample-part.js';
import { SYNTHETIC_DESERT, syntheticWeather } from '../synthetic-weather.js';

const SEED = 4;
/** The first and last day on which the agency's record of ET0 is lacking. */
const OUTAGE = ['2023-05-20', '2023-08-09'];

const station = {
  id: 'SYNTHETIC-DESERT',
  name: 'Synthetic desert station',
  longitude: 61.5,
  ...SYNTHETIC_DESERT,
};

export function weatherPart(): SamplePart {
  const weather = syntheticWeather({ years: 30, seed: SEED });
  const { tmax } = weather;
  const roles = Object.keys(weather) as (keyof typeof weather)[];
  const nameOf = (role: keyof typeof weather) => `Synthetic ${variables[role].label.toLowerCase()}`;
  const series = roles.map((role): SampleSeries => ({
    ...weather[role],
    name: nameOf(role),
    station,
  }));

  const columns = Object.fromEntries(roles.map((role) => [role, weather[role].values]));
  const record = { ...tmax, length: tmax.values.length, columns };
  const { et0 } = penmanMonteithRecord(record, { ...SYNTHETIC_DESERT, windHeight: 2 });
  const [first, last] = OUTAGE.map((day) => indexAt(tmax, parseTime(day)));
  const values = et0.map((value) => Math.round(100 * value) / 100).fill(NaN, first, last + 1);
  const demand: SampleSeries = {
    ...tmax,
    ...{ name: 'Synthetic ET0', variable: 'et0', unit: variables.et0.unit, values, station },
  };

  const data = [nameOf('wind'), demand.name];
  return {
    series: [...series, demand],
    runs: [
      {
        study: 'et0',
        title: 'Evapotranspiration of the synthetic desert',
        inputs: Object.fromEntries(roles.map((role) => [role, [nameOf(role)]])),
        options: {},
      },
      {
        study: 'joint',
        title: 'Windy and thirsty summer months in the synthetic desert',
        inputs: { data },
        options: { step: 'month', months: [6, 7, 8] },
      },
      {
        study: 'predict',
        title: 'Monthly ET0 from wind in the synthetic desert',
        inputs: { data },
        options: { target: demand.name, from: [nameOf('wind')], step: 'month', margins: 'monthly' },
      },
    ],
  };
}
