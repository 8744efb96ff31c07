import { expect, it } from '@jest/globals';
import { findStudy } from '@qanat/studies';
import { defaultTitle } from './default-title.js';

const row = (role, name, station = null, variable = null) => ({
  role,
  name,
  seriesLabels: { station, variable },
});
const khoy = { name: 'Khoy' };

it.each([
  ['flood', [row('record', 'Weir discharge', khoy)], 'Weir discharge'],
  ['drought', [row('rain', '40703', khoy), row('rain', '40706')], 'Khoy and 1 more'],
  ['joint', [row('data', 'Wind', khoy, 'wind'), row('data', 'ET0', khoy, 'et0')], 'Wind and ET0'],
  ['et0', [row('tmax', 'TX', khoy), row('tmin', 'TN', khoy)], 'Khoy'],
  ['et0', [row('tmax', 'De Bilt tmax'), row('tmin', 'De Bilt tmin')], 'De Bilt'],
  ['et0', [row('tmax', 'TX'), row('tmin', 'TN')], 'TX'],
  ['et0', [row('tmean', 'Mean temperature')], 'Mean temperature'],
])('names a run of %s after its inputs (%#)', (name, rows, subject) => {
  const study = findStudy(name);
  expect(defaultTitle(study, rows)).toBe(`${study.title}: ${subject}`);
});
