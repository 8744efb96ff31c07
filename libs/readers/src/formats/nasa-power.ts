import type { Variable } from '@qanat/hydro';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import type { Format } from './format.js';

const variableOf = new Map<string, Variable>([
  ['PRECTOTCORR', 'precipitation'],
  ['PRECTOTCORR_SUM', 'precipitation'],
  ['PRECTOT', 'precipitation'],
  ['T2M', 'tmean'],
  ['T2M_MAX', 'tmax'],
  ['T2M_MIN', 'tmin'],
  ['T2MDEW', 'tdew'],
  ['RH2M', 'rhmean'],
  ['WS2M', 'wind'],
  ['WS10M', 'wind'],
  ['ALLSKY_SFC_SW_DWN', 'radiation'],
]);

export const nasaPower: Format = {
  name: 'nasa-power',
  label: 'NASA POWER',
  signature: /^"?-END HEADER-/m,
  read(source) {
    const table = openTableAt(source, /^"?(YEAR|PARAMETER|LAT)"?[,;\t ]/m);
    const legend = table.titles.join('\n');
    const numberAfter = (pattern: RegExp) => {
      const found = pattern.exec(legend);
      return found && Number(found[1]);
    };
    const [latitude, longitude] = [/latitude +(-?\d+\.?\d*)/i, /longitude +(-?\d+\.?\d*)/i].map(
      numberAfter,
    );
    const elevation = numberAfter(/= (-?\d+\.?\d*) meters/);
    return readTable(table, {
      missing: [numberAfter(/missing.*: (-\d+)/) ?? -999],
      quantity(name) {
        const line = table.titles.find((title) => title.replace('"', '').startsWith(`${name} `));
        const stated = /\(([^()]*)\)[^()]*$/.exec(line ?? '')?.[1] ?? null;
        // The monthly sum is labelled mm/day, like the mean that it is made from.
        const unit = name === 'PRECTOTCORR_SUM' ? 'mm' : stated;
        return { name, variable: variableOf.get(name) ?? null, unit };
      },
      station: (id) =>
        id || latitude === null
          ? {}
          : { id: `${latitude}, ${longitude}`, latitude, longitude, elevation },
    });
  },
};
