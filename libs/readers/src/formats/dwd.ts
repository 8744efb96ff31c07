import { quantityByCode, type Codes } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import { headerLine, type Format } from './format.js';

const header = headerLine('STATIONS_ID|Stations_ID', 'MESS_DATUM(?:_BEGINN)?|Mess_Datum');

const each = (names: string, meaning: Codes[string]) =>
  Object.fromEntries(names.split(' ').map((name) => [name, meaning]));

/** The yearly, monthly, daily, hourly and ten-minute products each have codes of their own. */
const codes: Codes = {
  ...each('JA_RR MO_RR RSK RS R1 RWS_10 RS_01 RS_05 NIEDERSCHLAGSHOEHE', ['precipitation', 'mm']),
  ...each('JA_TX MO_TX TXK LUFTTEMPERATUR_MAXIMUM', ['tmax', '°C']),
  ...each('JA_TN MO_TN TNK LUFTTEMPERATUR_MINIMUM', ['tmin', '°C']),
  ...each('JA_TT MO_TT TMK TT_TU TT_10 LUFTTEMPERATUR', ['tmean', '°C']),
  ...each('TD TD_10', ['tdew', '°C']),
  ...each('UPM RF_TU RF_10 REL_FEUCHTE', ['rhmean', '%']),
  ...each('FM F FF_10 WINDGESCHWINDIGKEIT', ['wind', 'm/s']),
  ...each('JA_SD_S MO_SD_S SDK SD_10 SD_STRAHL SONNENSCHEINDAUER', ['sunshine', 'h']),
  ...each('FG_STRAHL FG_LBERG GS_10', ['radiation', 'J/cm²']),
  ...each('PM VPM', [null, 'hPa']),
  SD_SO: ['sunshine', 'min'],
  SHK_TAG: [null, 'cm'],
  FX: [null, 'm/s'],
  TGK: [null, '°C'],
};

const isCodeColumn = /^(QN|QUALITAETS|eor$|RSKF$|RSF$|WRTR$)|_IND/i;

export const dwd: Format = {
  name: 'dwd',
  label: 'Deutscher Wetterdienst',
  signature: header,
  read: (source) =>
    readTable(openTableAt(source, header), {
      missing: [-999],
      quantity: (heading) => (isCodeColumn.test(heading) ? null : quantityByCode(codes, heading)),
    }),
};
