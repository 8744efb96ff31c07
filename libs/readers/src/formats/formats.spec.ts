import { expect, it } from '@jest/globals';
import { agencyFiles } from '../testing/agency-files.js';
import { read, records, warningCodes } from '../testing/reading.js';

it.each(agencyFiles)('reads %s', (_, format, lines, series) => {
  expect(read(lines).format.name).toBe(format);
  expect(records(lines)).toMatchObject(series);
  expect(records(`\ufeff${lines.join('\r\n')}\r\n`)).toMatchObject(series);
});

it.each(['ghcn-daily', 'ecad', 'bom'])(
  'warns of what %s flags, and drops it on request',
  (name) => {
    const lines = agencyFiles.find(([, format]) => format === name)?.[2] ?? [];
    const count = (flagged: 'keep' | 'drop') =>
      records(lines, { flagged }).flatMap(({ values }) => values.filter((value) => value !== null))
        .length;
    expect(warningCodes(lines)).toContain('FLAGGED_VALUES');
    expect(count('drop')).toBe(count('keep') - 1);
  },
);

it('reads USGS peaks as one event a year, historic ones included', () => {
  const { events, warnings } = read([
    'agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd',
    '5s\t15s\t10d\t6s\t8s\t33s',
    'USGS\t00000001\t1889-00-00\t\t9000\t7',
    'USGS\t00000001\t2001-03-04\t06:30\t1000\t',
  ]);
  expect(events).toMatchObject({
    annual: true,
    meanInterarrivalYears: 1,
    starts: ['1889-01-01', '2001-03-04'],
  });
  expect(events?.columns[0].values[1]).toBeCloseTo(28.316846592, 9);
  expect(warnings.map(({ code }) => code)).toEqual(['PARTIAL_DATES', 'FLAGGED_VALUES']);
});
