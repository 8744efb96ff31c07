import { bom } from './bom.js';
import { canadaClimate } from './canada-climate.js';
import { canadaFlow } from './canada-flow.js';
import { dwd } from './dwd.js';
import { ecad } from './ecad.js';
import type { Format } from './format.js';
import { ghcnDaily } from './ghcn-daily.js';
import { grdc } from './grdc.js';
import { knmi } from './knmi.js';
import { metOffice } from './met-office.js';
import { nasaPower } from './nasa-power.js';
import { noaaCdo } from './noaa-cdo.js';
import { openMeteo } from './open-meteo.js';
import { usgsRdb } from './usgs-rdb.js';

const formats: Format[] = [
  ghcnDaily,
  noaaCdo,
  usgsRdb,
  knmi,
  dwd,
  ecad,
  grdc,
  bom,
  nasaPower,
  openMeteo,
  metOffice,
  canadaClimate,
  canadaFlow,
];

const HEAD_LENGTH = 50_000;

export function recogniseFormat(text: string): Format | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  return formats.find(({ signature }) => signature.test(head));
}
