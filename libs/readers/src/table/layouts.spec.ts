import { describe, expect, it } from '@jest/globals';
import { HOUR } from '@qanat/hydro';
import { read, records, refusal, rowsFrom, warningCodes } from '../testing/reading.js';

const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const upTo = (count: number, from = 1) => Array.from({ length: count }, (_, index) => from + index);

describe('one daily record, written in many ways', () => {
  it.each(
    Object.entries({
      'titles, units and notes':
        'Karun at Ahvaz\nExported,2024-01-01\n\ndate,flow\n,m3/s\n2001-03-20,1.5\n\n2001-03-21,\n2001-03-22,1200\nTotal,1201.5\nSource: the river office',
      'a header in a comment':
        '# made by a logger\n# date,flow\n2001-03-20,1.5\n2001-03-22,1200\n2001-03-21,NA',
      'no header': '2001-03-20,1.5\n2001-03-21,\n2001-03-22,1200',
      'no header, with a split date': '2001 3 20 1.5\n2001 3 21 NA\n2001 3 22 1200',
      'German conventions':
        'Datum;Abfluss [m³/s]\r\n20.03.2001;1,5\r\n21.03.2001;-\r\n22.03.2001;1.200,0\r\n',
      'American conventions': 'Date,Flow\n3/20/2001,1.5\n3/21/2001,M\n3/22/2001,"1,200"',
      'aligned text with an empty cell':
        'Date         Mean flow (m3/s)   Note\n-----------  ----------------   ----\n20 Mar 2001               1.5   ok\n21 Mar 2001                     ice\n22 Mar 2001              1200   ok',
      'a table in Markdown':
        '| date | flow |\n|---|---|\n| 2001-03-20 | 1.5 |\n| 2001-03-21 | |\n| 2001-03-22 | 1200 |',
      'a day of the year': 'year,doy,flow\n2001,79,1.5\n2001,80,\n2001,81,1200',
      'month names in a column':
        'Day,Month,Year,Flow\n20,March,2001,1.5\n21,March,2001,\n22,March,2001,1200',
      'compact dates': 'when\tflow\n20010320\t1.5\n20010321\t-9999\n20010322\t1200',
      'spreadsheet day numbers': 'date,flow\n36970,1.5\n36971,#N/A\n36972,1200',
      'two-digit years': 'date,flow\n20-Mar-01,1.5\n21-Mar-01,\n22-Mar-01,1200',
      'an hour that varies':
        'date,flow\n2001-03-20 09:00,1.5\n2001-03-21 07:30,\n2001-03-22 10:00,1200',
      'days that close at 24:00':
        'date,flow\n2001-03-20 24:00,1.5\n2001-03-21 24:00,\n2001-03-22 24:00,1200',
      'a row counter and a repeated header':
        ',date,flow\n0,2001-03-20,1.5\n1,2001-03-21,\n,date,flow\n2,2001-03-22,1200',
      'ditto marks and a remark over two lines':
        'date,flow,note\n2001-03-20,1.5,"\n2001-03-21,,"\n2001-03-22,1200,"high\nwater"',
      'Persian digits and Solar Hijri dates':
        'تاریخ,دبی\n۱۳۷۹/۱۲/۳۰,۱٫۵\n۱۳۸۰/۰۱/۰۱,\n۱۳۸۰/۰۱/۰۲,۱۲۰۰',
      'Solar Hijri month names and Arabic digits':
        'تاريخ;دبي\n٣٠ اسفند ١٣٧٩;١٫٥\n١ فروردين ١٣٨٠;\n٢ فروردين ١٣٨٠;١٢٠٠',
    }),
  )('reads %s', (_, text) => {
    expect(records(text)).toMatchObject([
      { start: '2001-03-20', step: 'day', values: [1.5, null, 1200] },
    ]);
  });
});

describe('encodings', () => {
  const text = 'date,Débit\n2001-01-01,1\n2001-01-02,2';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 without one', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(records(bytes)).toMatchObject([
      { name: 'Débit', variable: 'discharge', values: [1, 2] },
    ]);
  });

  it('recognises Persian in Windows-1256, and says that it guessed', () => {
    const bytes = Buffer.from('date,\xc8\xc7\xd1\xd4\n1380/01/01,1\n1380/01/02,0', 'latin1');
    expect(records(bytes)).toMatchObject([{ name: 'بارش', variable: 'precipitation' }]);
    expect(warningCodes(bytes)).toContain('ENCODING_ASSUMED');
    expect(warningCodes(bytes, { encoding: 'cp1256' })).not.toContain('ENCODING_ASSUMED');
  });
});

describe('several stations', () => {
  it('takes the headings of a wide table for stations', () => {
    const file = ['date,40703,40706', '1990-01,1,2', '1990-02,3,4'];
    expect(records(file)).toMatchObject([
      { variable: null, step: 'month', station: { id: '40703' }, values: [1, 3] },
      { variable: null, station: { id: '40706' }, values: [2, 4] },
    ]);
    expect(
      records(file, {
        variable: 'precipitation',
        overrides: { 40703: { skip: true }, 40706: { unit: 'cm' } },
      }),
    ).toMatchObject([{ name: '40706', unit: 'mm', values: [20, 40] }]);
  });

  it('splits a long table by its station column', () => {
    const file = [
      'station,name,lat,lon,date,rain',
      'A1,Khoy,38.5,45,1990-01-01,1',
      'B2,Yazd,31.9,54.3,1990-01-01,0',
      'A1,Khoy,38.5,45,1990-01-02,3',
    ];
    expect(records(file)).toMatchObject([
      {
        name: 'A1',
        variable: 'precipitation',
        station: { name: 'Khoy', latitude: 38.5 },
        values: [1, 3],
      },
      { name: 'B2', values: [0] },
    ]);
    expect(records(file, { station: 'yazd' })).toMatchObject([{ name: 'rain', values: [0] }]);
    expect(refusal(file, { station: 'Qom' })).toMatchObject({
      option: 'station',
      message: expect.stringContaining('"Khoy"'),
    });
  });

  it('names the stations that have no values', () => {
    const file = ['station,date,rain (mm)', 'A,1990-01-01,1', 'B,1990-01-01,-999', 'C,1990-01-01,'];
    expect(read(file).warnings).toContainEqual({
      code: 'EMPTY_STATIONS',
      message: 'Left out for having no values: C.',
    });
  });

  it('splits a long table by its variable column', () => {
    const file = [
      'date,variable,value,unit',
      '1990-01-01,rain,1,in',
      '1990-01-01,tmax,50,F',
      '1990-01-02,rain,0,in',
      '1990-01-02,tmax,32,F',
    ];
    expect(records(file)).toMatchObject([
      { variable: 'precipitation', values: [25.4, 0] },
      { variable: 'tmax', values: [10, 0] },
    ]);
  });

  it('reads a list of stations, and refuses an impossible position', () => {
    const header = 'ID;Name;Latitude;Longitude;Elevation';
    expect(read([header, "007;Bam;29,1;58°21'E;"]).stations).toEqual([
      { id: '007', name: 'Bam', latitude: 29.1, longitude: 58.35, elevation: null },
    ]);
    expect(refusal([header, '1;Bam;129;58;10'])).toMatchObject({
      code: 'BAD_POSITION',
      line: 2,
      column: 'Latitude',
    });
  });
});

describe('tables with many times in a row', () => {
  it('reads years by months, without the total', () => {
    const file = [
      'Monthly rainfall (cm)',
      `Year,${months},Total`,
      `1990,${upTo(12)},78`,
      `1991,${upTo(12, 13)},222`,
      `Mean,${upTo(13)}`,
    ];
    expect(records(file)).toMatchObject([
      { variable: 'precipitation', start: '1990-01', values: upTo(24).map((n) => 10 * n) },
    ]);
  });

  it('reads water years, and says which year it took a single label for', () => {
    const file = (label: string) => [
      `Water year,${[...months.slice(9), ...months.slice(0, 9)]}`,
      `${label},${upTo(12)}`,
    ];
    expect(records(file('1990-91'))).toMatchObject([{ start: '1990-10', values: upTo(12) }]);
    expect(records(file('1990'))[0].start).toBe('1989-10');
    expect(warningCodes(file('1990'))).toContain('WATER_YEAR_ASSUMED');
    expect(records(file('1990'), { yearLabel: 'start' })[0].start).toBe('1990-10');
  });

  it('keeps Solar Hijri months in their calendar', () => {
    const file = [
      'سال آبی,مهر,آبان,آذر,دی,بهمن,اسفند,فروردین,اردیبهشت,خرداد,تیر,مرداد,شهریور,سالانه',
      `1369-70,${upTo(12)},78`,
      `1370-71,${upTo(12, 13)},222`,
    ];
    expect(records(file)).toMatchObject([
      { calendar: 'solar-hijri', start: '1369-07', values: upTo(24) },
    ]);
  });

  it('reads months by days, and refuses a value on 30 February', () => {
    const file = (last: string) => [
      `year,month,${upTo(31)}`,
      `2001,1,${upTo(31)}`,
      `2001,2,${upTo(28, 32)},,${last},`,
    ];
    expect(records(file(''))).toMatchObject([{ start: '2001-01-01', values: upTo(59) }]);
    expect(refusal(file('4'))).toMatchObject({ code: 'BAD_DATE', line: 3, column: '30' });
  });

  it('reads days by hours', () => {
    const file = [
      `date,${upTo(24).map((hour) => `h${hour}`)}`,
      `2001-01-01,${upTo(24)}`,
      `2001-01-02,${upTo(24, 25)}`,
    ];
    expect(records(file)).toMatchObject([
      { start: '2001-01-01T01:00', step: 'hour', values: upTo(48) },
    ]);
  });
});

describe('hours', () => {
  it.each([
    'date,hour,rain\n2001-01-01,23,1\n2001-01-01,24,0\n2001-01-02,1,3',
    'date,time,rain\n2001-01-01,2300,1\n2001-01-01,2400,0\n2001-01-02,100,3',
    'time,rain\n"Jan 1, 2001 11:00 PM",1\n"Jan 2, 2001 12:00 AM",0\n"Jan 2, 2001 1:00 AM",3',
    'date rain\n2001-01-01 23:00 1\n2001-01-01 23:59:59 0\n2001-01-02 01:00 3',
  ])('passes midnight in %j', (text) => {
    expect(records(text)).toMatchObject([
      { start: '2001-01-01T23:00', step: 'hour', values: [1, 0, 3] },
    ]);
  });

  it('takes summer time out by the offsets of the rows', () => {
    const file = [
      'time,flow',
      '2021-10-31T02:00+02:00,1',
      '2021-10-31T02:00+01:00,2',
      '2021-10-31T03:00+01:00,3',
    ];
    expect(records(file)).toMatchObject([{ start: '2021-10-31T01:00', values: [1, 2, 3] }]);
  });

  it('takes summer time out by the skipped and the repeated hour', () => {
    const zone = new Intl.DateTimeFormat('sv', {
      timeZone: 'Europe/Berlin',
      dateStyle: 'short',
      timeStyle: 'short',
    });
    const values = upTo(12_000);
    const rows = values.map(
      (value) => `${zone.format(Date.UTC(2021, 0, 1) + value * HOUR)},${value}`,
    );
    expect(
      records(['time,level', ...rows])[0].values.filter((value, index) => value !== index + 1),
    ).toEqual([]);
    expect(warningCodes(['time,level', ...rows])).toEqual(['CLOCK_CHANGE']);
  });

  it('reads the unlisted hours of a list of wet ones as dry, and says so', () => {
    const file = [
      'time,rain (mm)',
      ...rowsFrom('2001-01-01T03:00', [1, 2, 3], HOUR),
      ...rowsFrom('2001-01-01T12:00', [4, 5], HOUR),
    ];
    expect(records(file)[0].values).toEqual([1, 2, 3, 0, 0, 0, 0, 0, 0, 4, 5]);
    expect(warningCodes(file)).toEqual(['UNLISTED_AS_DRY']);
    expect(records(file, { unlisted: 'missing' })[0].values[3]).toBeNull();
  });
});

describe('events', () => {
  it('reads back a table as Qanat writes it', () => {
    const { events } = read([
      'Start,End,Peak time,Peak (m³/s),Volume (million m³),Time to peak (hours),Complete',
      '1990-03-01,1990-03-09,1990-03-03,120.5,31,48,yes',
      '1991-01-11,1991-01-15,1991-01-12,80,12,24,no',
      '1992-02-20,1992-03-01,1992-02-22,95,20,48,yes',
    ]);
    expect(events?.columns.map(({ name, unit }) => [name, unit])).toEqual([
      ['Peak', 'm³/s'],
      ['Volume', 'million m³'],
      ['Time to peak', 'hours'],
    ]);
    expect(events).toMatchObject({
      starts: ['1990-03-01', '1991-01-11', '1992-02-20'],
      ends: ['1990-03-09', '1991-01-15', '1992-03-01'],
      meanInterarrivalYears: 1,
    });
  });

  it('dates events by spreadsheet day numbers, but not under "from" and "to"', () => {
    const rows = ['33049,33052,4', '33289,33291,5', '33677,33680,9'];
    expect(read(['start,end,peak', ...rows]).events).toMatchObject({
      columns: [{ name: 'peak' }],
      starts: ['1990-06-25', '1991-02-20', '1992-03-14'],
      ends: ['1990-06-28', '1991-02-22', '1992-03-17'],
    });
    expect(warningCodes(['start,end,peak', ...rows])).toEqual(['SERIAL_DATES']);
    expect(read(['from,to,peak', ...rows]).events?.starts).toBeNull();
  });

  it('tells yearly events from a yearly record by their traits', () => {
    expect(
      read('year,peak,volume\n1990,5,1\n1990,6,2\n1991,7,3\n1991,8,4').events
        ?.meanInterarrivalYears,
    ).toBe(0.5);
    expect(records('year,rain\n1990,500\n1991,600')).toMatchObject([
      { step: 'year', start: '1990' },
    ]);
  });

  it.each(['peak\n12,5\n7\n3,25', '12.5\n7\n3.25', 'id,peak\n1,12.5\n2,7\n3,3.25\nMean,7.6'])(
    'reads the undated sample %j',
    (text) => {
      expect(read(text).events?.columns.map(({ values }) => [...values])).toEqual([
        [12.5, 7, 3.25],
      ]);
    },
  );

  it('does not take flows near 2000 for years', () => {
    expect(read('Q,V\n1850,3\n2010,4\n1420,2\n1990,5').events).toMatchObject({
      starts: null,
      columns: [{ name: 'Q' }, { name: 'V' }],
    });
  });
});
