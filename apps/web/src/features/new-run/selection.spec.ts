import { expect, it } from '@jest/globals';
import { runsAtOnce } from '../../shared/studies/study-inputs';
import { completeSelection, initialChoices } from './selection';

function series(variable, station, { importId = `${variable}.csv`, origin = 'observed' } = {}) {
  const facts = { station: station && { id: station }, step: 'month', origin, importId };
  return {
    kind: 'series',
    id: `${variable} ${station ?? importId}`,
    variable,
    sort: variable,
    series: facts,
  };
}
const slot = (variable, traits = {}) => ({
  role: variable,
  variable,
  accepts: ['series'],
  ...traits,
});
const optional = { optional: true };

const network = {
  inputs: [slot('precipitation', { many: true }), slot('tmax', { many: true, ...optional })],
};
const weather = {
  inputs: [slot('tmax', optional), slot('tmin', optional), slot('wind', optional)],
  options: {},
};

function select(study, candidates, { asked = undefined, chosen = {} } = {}) {
  const choices = { ...initialChoices(study, candidates, { asked }), ...chosen };
  const selection = completeSelection(study.inputs, candidates, choices);
  return Object.values(selection).flatMap((inputs) => inputs.map(({ id }) => id));
}

const region = [
  series('precipitation', 'A'),
  series('precipitation', 'B'),
  ...['A', 'B', 'C'].map((id) => series('tmax', id)),
];

it("takes a file's whole network, with the other variables at its stations", () => {
  expect(select(network, region, { asked: region[1] })).toEqual([
    'precipitation A',
    'precipitation B',
    'tmax A',
    'tmax B',
  ]);
});

it('follows the stations that a person chooses, but not in a slot that they have emptied', () => {
  const chosen = { precipitation: ['precipitation B'] };
  expect(select(network, region, { chosen })).toEqual(['precipitation B', 'tmax B']);
  expect(select(network, region, { chosen: { ...chosen, tmax: [] } })).toEqual(['precipitation B']);
});

it("takes the project's only series, unless it is known to be from elsewhere", () => {
  expect(select(network, [region[0], series('tmax')])).toEqual([
    'precipitation A',
    'tmax tmax.csv',
  ]);
  expect(select(network, [region[0], series('tmax', 'C')])).toEqual(['precipitation A']);
});

it('fills a slot for each variable from one place, whichever series it starts from', () => {
  const [north, south] = [{ importId: 'north' }, { importId: 'south' }];
  const all = [
    series('tmax', null, north),
    series('wind', null, north),
    ...['tmax', 'tmin', 'wind'].map((variable) => series(variable, null, south)),
  ];
  expect(select(weather, all, { asked: all[4] })).toEqual([
    'tmax south',
    'tmin south',
    'wind south',
  ]);
  expect(select(weather, all)).toEqual(['tmax south', 'tmin south', 'wind south']);
  expect(select(weather, all, { asked: all[1] })).toEqual(['tmax north', 'wind north']);
  expect(runsAtOnce(weather, all[0])).toBe(false);
});

it('does not give a whole network the one series that is from no known place', () => {
  expect(select(network, [region[0], region[1], series('tmax')])).toEqual([
    'precipitation A',
    'precipitation B',
  ]);
});

it('takes the only hourly record for a study that needs one', () => {
  const hourly = series('precipitation', 'C');
  hourly.series.step = 'hour';
  const storms = { inputs: [slot('precipitation', { hourly: true })] };
  expect(select(storms, [...region, hourly])).toEqual(['precipitation C']);
});
