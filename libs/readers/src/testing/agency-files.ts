const ghcnLine = (element: string, ...days: string[]) =>
  `XX000000001200102${element}${[...days, ...Array(31 - days.length).fill('-9999   ')].join('')}`;

/** Invented records in each agency's layout, with the format and the series that they hold. */
export const agencyFiles: [title: string, format: string, lines: string[], series: object[]][] = [
  [
    'GHCN-Daily',
    'ghcn-daily',
    [
      ghcnLine('PRCP', '   25  7', '-9999   ', '    0T 7'),
      ghcnLine('TMIN', '  -99  7', ' -120 I7'),
      ghcnLine('WT03', '    1  7'),
    ],
    [
      {
        variable: 'precipitation',
        start: '2001-02-01',
        values: [2.5, null, 0],
        station: { id: 'XX000000001' },
      },
      { variable: 'tmin', values: [-9.9, -12] },
    ],
  ],
  [
    'NOAA daily summaries in customary units',
    'noaa-cdo',
    [
      '"STATION","NAME","DATE","PRCP","TMAX"',
      '"USC00000001","HILL, XX US","2001-02-01","0.10","50"',
      '"USC00000001","HILL, XX US","2001-02-02","0.00","32"',
    ],
    [{ values: [2.54, 0], station: { name: 'HILL, XX US' } }, { values: [10, 0] }],
  ],
  [
    'NOAA daily summaries in metric units',
    'noaa-cdo',
    ['STATION,DATE,PRCP,TMAX', 'USC00000001,2001-02-01,2.5,10.0', 'USC00000001,2001-02-02,0.0,0.6'],
    [{ values: [2.5, 0] }, { values: [10, 0.6] }],
  ],
  [
    'NOAA hourly rain',
    'noaa-cdo',
    [
      'STATION,DATE,HPCP,Measurement Flag,Quality Flag',
      ...['01:00,0.00,g', '03:00,0.10, ', '04:00,999.99,[', '06:00,999.99,]', '08:00,0.20, '].map(
        (row) => `COOP:1,20010201 ${row}, `,
      ),
    ],
    [{ start: '2001-02-01T01:00', step: 'hour', values: [0, 0, 2.54, null, null, null, 0, 5.08] }],
  ],
  [
    'USGS daily values of two sites',
    'usgs-rdb',
    [
      '#    USGS 00000001 UPPER CREEK',
      'agency_cd\tsite_no\tdatetime\t7_00060_00003\t7_00060_00003_cd',
      '5s\t15s\t20d\t14n\t10s',
      'USGS\t00000001\t2001-02-01\t100\tA',
      'USGS\t00000001\t2001-02-02\tIce\tP',
      '#',
      'agency_cd\tsite_no\tdatetime\t9_00045_00006\t9_00045_00006_cd',
      '5s\t15s\t20d\t14n\t10s',
      'USGS\t00000002\t2001-02-01\t1.00\tA',
    ],
    [
      { variable: 'discharge', values: [2.831685, null], station: { name: 'UPPER CREEK' } },
      { variable: 'precipitation', values: [25.4], station: { id: '00000002' } },
    ],
  ],
  [
    'USGS instantaneous values over a clock change',
    'usgs-rdb',
    [
      'agency_cd\tsite_no\tdatetime\ttz_cd\t7_00065',
      '5s\t15s\t20d\t6s\t14n',
      ...['01:30\tEDT\t1', '01:45\tEDT\t2', '01:00\tEST\t3'].map(
        (row) => `USGS\t00000001\t2013-11-03 ${row}`,
      ),
    ],
    [{ start: '2013-11-03T00:30', step: '15min', unit: 'ft', values: [1, 2, 3] }],
  ],
  [
    'KNMI hours',
    'knmi',
    [
      '# STN  LON(east) LAT(north) ALT(m) NAME',
      '# 999  5.100  52.000  1.90  Polder',
      '# STN,YYYYMMDD,    H,   RH',
      '  999,20010201,   23,   -1',
      '  999,20010201,   24,   12',
      '  999,20010202,    1,     ',
    ],
    [
      {
        start: '2001-02-01T23:00',
        values: [0, 1.2, null],
        station: { name: 'Polder', latitude: 52 },
      },
    ],
  ],
  [
    'DWD hours',
    'dwd',
    [
      'STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;WRTR;eor',
      '  1;2001020123;  1;  0.4;  1;-999;eor',
      '  1;2001020200;  1;-999;  0;-999;eor',
    ],
    [{ variable: 'precipitation', start: '2001-02-01T23:00', step: 'hour', values: [0.4, null] }],
  ],
  [
    'DWD months',
    'dwd',
    [
      'STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;QN_6;MO_RR;eor',
      '1;20010101;20010131;9;40.5;eor',
      '1;20010201;20010228;9;12.0;eor',
    ],
    [{ start: '2001-01', step: 'month', values: [40.5, 12] }],
  ],
  [
    'ECA&D',
    'ecad',
    [
      'This is the blended series of station NOWHERE (STAID: 5).',
      'STAID, SOUID,    DATE,   TX, Q_TX',
      '    5,   100,20010201,  -35,    0',
      '    5,   200,20010202,-9999,    9',
      '    5,   200,20010203,   12,    1',
    ],
    [{ variable: 'tmax', values: [-3.5, null, 1.2], station: { id: '5', name: 'NOWHERE' } }],
  ],
  [
    'GRDC',
    'grdc',
    [
      '# GRDC-No.:   1000001',
      '# River:   LONG RIVER',
      '# Station:   BRIDGE',
      '# Latitude (DD):  -12.5',
      '# Altitude (m ASL):  -999.00',
      'YYYY-MM-DD;hh:mm; Value',
      '2001-02-01;--:--;     12.500',
      '2001-02-02;--:--;   -999.000',
    ],
    [
      {
        variable: 'discharge',
        step: 'day',
        values: [12.5, null],
        station: { id: '1000001', name: 'BRIDGE', latitude: -12.5, elevation: null },
      },
    ],
  ],
  [
    'GRDC in the older layout',
    'grdc',
    [
      'YYYY-MM-DD;hh:mm; Original; Calculated; Flag',
      '2001-02-01;--:--;  12.500; -999.000; -999',
      '2001-02-02;--:--; -999.000;  13.000; 1',
    ],
    [{ values: [12.5, 13] }],
  ],
  [
    'Bureau of Meteorology',
    'bom',
    [
      'Product code,Bureau of Meteorology station number,Year,Month,Day,Rainfall amount (millimetres),Period over which rainfall was measured (days),Quality',
      'IDCJAC0009,000001,2001,02,01,,,',
      'IDCJAC0009,000001,2001,02,02,8.2,2,Y',
      'IDCJAC0009,000001,2001,02,03,0,,Y',
    ],
    [{ variable: 'precipitation', values: [null, 8.2, 0], station: { id: '000001' } }],
  ],
  [
    'NASA POWER days',
    'nasa-power',
    [
      '-BEGIN HEADER-',
      'Location: Latitude  30.5   Longitude 50.25',
      'PRECTOTCORR  Precipitation (mm/day)',
      '-END HEADER-',
      'YEAR,MO,DY,PRECTOTCORR',
      '2001,2,1,1.5',
      '2001,2,2,-999',
    ],
    [{ values: [1.5, null], station: { latitude: 30.5, longitude: 50.25 } }],
  ],
  [
    'NASA POWER months',
    'nasa-power',
    [
      '-BEGIN HEADER-',
      'PRECTOTCORR  Precipitation (mm/day)',
      '-END HEADER-',
      'PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN',
      `PRECTOTCORR,2001${',1.0'.repeat(13)}`,
    ],
    [
      {
        variable: 'precipitation',
        start: '2001-01',
        values: [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31],
      },
    ],
  ],
  [
    'Open-Meteo',
    'open-meteo',
    [
      'latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation',
      '30.5,50.25,12.0,0,GMT,GMT',
      '',
      'time,rain_sum (inch),wind_speed_10m_mean (km/h)',
      '2001-02-01,1.000,36',
      '2001-02-02,NaN,18',
    ],
    [
      { variable: 'precipitation', values: [25.4, null], station: { elevation: 12 } },
      { variable: 'wind', values: [10, 5] },
    ],
  ],
  [
    'Met Office',
    'met-office',
    [
      'Moor',
      'Location 1E 1N, Lat 54.100 Lon -2.500, 80m amsl',
      '   yyyy  mm   tmax    tmin      af    rain     sun',
      '              degC    degC    days      mm   hours',
      '   2001   1    8.9*    3.3    ---     85.0    40.0#',
      '   2001   2    7.9     ---    ---     26.0*   ---  Provisional',
      'Site closed',
    ],
    [
      { values: [8.9, 7.9], station: { name: 'Moor', elevation: 80 } },
      { values: [3.3, null] },
      { values: [85, 26] },
      { values: [40, null] },
    ],
  ],
  [
    'Environment Canada climate',
    'environment-canada-climate',
    [
      '"Station Name","LAKE"',
      '"Climate Identifier","100"',
      '',
      '"Date/Time","Year","Month","Day","Total Rain (mm)","Total Precip (mm)","Total Precip Flag"',
      '"2001-02-01","2001","02","01","1.0","","T"',
      '"2001-02-02","2001","02","02","2.0","","M"',
    ],
    [
      { variable: null },
      { variable: 'precipitation', values: [0, null], station: { id: '100', name: 'LAKE' } },
    ],
  ],
  [
    'Environment Canada flow',
    'environment-canada-flow',
    [
      'Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)',
      ' ID,PARAM,Date,Value,SYM',
      '01XX001,1,2001/02/01,12.5,B',
      '01XX001,1,2001/02/02,13,',
      '01XX001,2,2001/02/01,1.25,',
    ],
    [
      { variable: 'discharge', values: [12.5, 13], station: { id: '01XX001' } },
      { variable: null, unit: 'm', values: [1.25] },
    ],
  ],
  [
    'Environment Canada flow from the web service',
    'environment-canada-flow',
    [
      'x,y,STATION_NAME,STATION_NUMBER,DATE,DISCHARGE,DISCHARGE_SYMBOL_EN',
      '-70.5,45.5,CREEK,01XX001,2001-02-01,12.5,Ice',
      '-70.5,45.5,CREEK,01XX001,2001-02-02,13,',
    ],
    [{ variable: 'discharge', values: [12.5, 13], station: { name: 'CREEK', latitude: 45.5 } }],
  ],
];
