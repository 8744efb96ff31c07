import { expect, it } from '@jest/globals';
import { fillSlot } from './fill-slot.js';

const series = (name, variable = null, step = 'day', values = [1, 2, 3]) => ({
  kind: 'series',
  name,
  variable,
  unit: null,
  step,
  calendar: 'gregorian',
  start: step === 'year' ? '1990' : '1990-01-01',
  values: Float64Array.from(values),
});
const fill = (all, slot, selection = {}) =>
  fillSlot(
    { series: all, events: null },
    { accepts: ['series'], ...slot },
    { file: 'a.csv', ...selection },
  );
const names = (inputs) => inputs.map(({ name }) => name);

const station = [
  series('Rain', 'precipitation'),
  series('Flow, mean', 'discharge'),
  series('Stage'),
];
const yearly = [
  series('peak', 'discharge', 'year'),
  series('volume', null, 'year'),
  series('short', null, 'year', [1]),
];

it('takes the series that holds the variable, or else one that might', () => {
  expect(names(fill(station, { variable: 'discharge' }))).toEqual(['Flow, mean']);
  expect(names(fill(station, { variable: 'wind' }))).toEqual(['Stage']);
  expect(() => fill([station[0]], { variable: 'wind' })).toThrow(/holds precipitation.*of wind/);
});

it('lists the series when it cannot choose', () => {
  expect(() => fill(station, {})).toThrow('Choose from: "Rain", "Flow, mean", "Stage".');
});

it('picks by name in any letter case, and several for a slot that takes many', () => {
  expect(names(fill(station, {}, { column: 'flow, MEAN' }))).toEqual(['Flow, mean']);
  expect(names(fill(station, { many: true }, { column: 'stage,RAIN' }))).toEqual(['Stage', 'Rain']);
});

it('makes a table of the studied yearly series, uncut by the others', () => {
  const [table] = fill(yearly, { accepts: ['series', 'events'] }, { studied: ['PEAK', 'volume'] });
  expect(table).toMatchObject({
    kind: 'events',
    starts: ['1990', '1991', '1992'],
    meanInterarrivalYears: 1,
  });
  expect(names(table.columns)).toEqual(['peak', 'volume']);
});

it('does not take days for events', () => {
  expect(() => fill(station, { accepts: ['events'] })).toThrow(/daily record.*--as events/);
});
