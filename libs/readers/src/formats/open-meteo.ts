import type { Variable } from '@qanat/hydro';
import { parseLooseNumber } from '../cells/numbers.js';
import { readTable } from '../table/read-table.js';
import { RowReader } from '../table/rows.js';
import { openTableAt } from '../table/table.js';
import { headerLine, type Format } from './format.js';

const header = /^"?(location_id\W+)?time"?[,;\t]/m;

const variablesByName: [RegExp, Variable][] = [
  [/^precipitation(_sum)?$/, 'precipitation'],
  [/^river_discharge$/, 'discharge'],
  [/^temperature_2m_max$/, 'tmax'],
  [/^temperature_2m_min$/, 'tmin'],
  [/^temperature_2m(_mean)?$/, 'tmean'],
  [/^dew_?point_2m(_mean)?$/, 'tdew'],
  [/^relative_?humidity_2m_max$/, 'rhmax'],
  [/^relative_?humidity_2m_min$/, 'rhmin'],
  [/^relative_?humidity_2m(_mean)?$/, 'rhmean'],
  [/^wind_?speed_10m(_mean)?$/, 'wind'],
  [/^sunshine_duration$/, 'sunshine'],
  [/^shortwave_radiation(_sum)?$/, 'radiation'],
  [/^et0_fao_evapotranspiration(_sum)?$/, 'et0'],
];

export const openMeteo: Format = {
  name: 'open-meteo',
  label: 'Open-Meteo',
  signature: headerLine('latitude', 'longitude', 'elevation', 'utc_offset_seconds'),
  read(source) {
    // A download may hold current, hourly and daily blocks, one below the other.
    const starts = Array.from(source.text.matchAll(new RegExp(header, 'gm')), ({ index }) => index);
    const blocks = starts.map((start, index) => ({
      start,
      text: source.text.slice(start, starts[index + 1]),
    }));
    const { start, text } = blocks.sort((a, b) => b.text.length - a.text.length)[0] ?? {
      start: 0,
      text: source.text,
    };
    if (blocks.length > 1) {
      source.notes.warn(
        'BLOCKS_LEFT_OUT',
        'The file holds several tables, and only the longest was read. Download the others separately.',
      );
    }
    const firstLine = source.text.slice(0, start).split('\n').length;
    const table = openTableAt({ ...source, text, firstLine }, header);
    const places = source.text
      .slice(0, starts[0])
      .split('\n')
      .slice(1)
      .map((line) => new RowReader(line, table.separator, 0, 1).next()?.cells ?? []);
    const hasRainOnly = !table.header.some((heading) => /^precipitation(_sum)? /.test(heading));

    return readTable(table, {
      quantity(heading) {
        const [, name = heading, unit = null] = /^(.*?) \((.*)\)$/.exec(heading) ?? [];
        const meant = hasRainOnly ? name.replace(/^rain/, 'precipitation') : name;
        return {
          name,
          unit,
          variable: variablesByName.find(([pattern]) => pattern.test(meant))?.[1] ?? null,
        };
      },
      station(id) {
        const place = id === undefined ? places[0] : places.find(([own]) => own === id)?.slice(1);
        const [latitude, longitude, elevation] = (place ?? []).map(parseLooseNumber);
        if (![latitude, longitude, elevation].every(Number.isFinite)) return {};
        return { id: `${latitude}, ${longitude}`, latitude, longitude, elevation };
      },
    });
  },
};
