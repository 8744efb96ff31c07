import { tableToCsv, type Cell } from '@qanat/figures';
import { classSchemes, monthNumber, severityCoverageIndex } from '@qanat/hydro';
import type { FeatureCollection } from 'geojson';
import type { StudyExport } from '../study/index.js';
import { stationState } from './present/region-tables.js';
import { areaTally, monthInView, regionView } from './present/region-view.js';
import type { DroughtReport } from './present/wording.js';
import { indexReader, isLocated } from './result.js';

/** The keys of the first row are the header. */
function toCsv(rows: Record<string, Cell>[]): string {
  const columns = Object.keys(rows[0] ?? {}).map((key) => ({ key, label: key }));
  return tableToCsv({ columns, rows: rows.map((cells) => ({ cells })) });
}

function indicesCsv({ result: { stations, indexKeys } }: DroughtReport): string {
  return toCsv(
    stations.flatMap(({ id, name, months, rain, indices }) =>
      months.map((month, i) => ({
        id,
        name,
        month,
        rain: rain[i],
        ...Object.fromEntries(indexKeys.map((key) => [key, indices[key][i]])),
      })),
    ),
  );
}

const eventsCsv = ({ result }: DroughtReport) =>
  toCsv(
    result.stations.flatMap(({ id, name, events }) =>
      events.map((event) => ({ id, name, ...event })),
    ),
  );

function areaCsv({ result, options }: DroughtReport): string {
  const view = regionView(result, options.classes);
  const { classes } = classSchemes[options.classes];
  return toCsv(
    result.indexKeys.flatMap((index) =>
      Array.from({ length: view.monthCount }, (_, place) => {
        const tally = areaTally(view, { index, place, scheme: options.classes });
        return {
          index,
          month: monthInView(view, place).label,
          ...Object.fromEntries(classes.map(({ label }, i) => [label, tally.classes[i]])),
          'Dry season': tally.drySeason,
          'No data': tally.noData,
          'Severity and coverage index': severityCoverageIndex(
            areaTally(view, { index, place, scheme: 'usdm' }),
          ),
        };
      }),
    ),
  );
}

function stationsGeoJson(report: DroughtReport): string {
  const { stations, indexKeys, latestMonth, region } = report.result;
  const collection: FeatureCollection = {
    type: 'FeatureCollection',
    features: stations.filter(isLocated).map((station) => {
      const valueOf = (key: string) => {
        const reading = indexReader(station, key)(monthNumber(latestMonth));
        return typeof reading === 'number' ? reading : null;
      };
      return {
        type: 'Feature',
        geometry: { type: 'Point', coordinates: [station.longitude, station.latitude] },
        properties: {
          id: station.id,
          month: latestMonth,
          ...stationState(report, station),
          ...Object.fromEntries(indexKeys.map((key) => [key, valueOf(key)])),
          areaShare: region?.weights[stations.indexOf(station)] ?? null,
        },
      };
    }),
  };
  return `${JSON.stringify(collection)}\n`;
}

export function droughtExports(report: DroughtReport): StudyExport[] {
  const { stations } = report.result;
  const file = (
    name: string,
    label: string,
    write: (report: DroughtReport) => string,
  ): StudyExport => ({
    name,
    label,
    files: () => [{ path: name, content: write(report) }],
  });
  return [
    file('indices.csv', 'Indices by station and month (CSV)', indicesCsv),
    ...(stations.some(({ events }) => events.length > 0)
      ? [file('droughts.csv', 'Droughts (CSV)', eventsCsv)]
      : []),
    ...(stations.length > 1
      ? [file('class-shares.csv', 'Share of the region in each class (CSV)', areaCsv)]
      : []),
    ...(stations.some(isLocated)
      ? [file('stations.geojson', 'Stations and their state (GeoJSON)', stationsGeoJson)]
      : []),
  ];
}
