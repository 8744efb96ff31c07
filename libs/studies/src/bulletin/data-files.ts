import { labelWithUnit, tableToCsv, type TableColumn, type TableRow } from '@qanat/figures';
import type { Feature } from 'geojson';
import { classLabel } from '../drought/present/wording.js';
import { isLocated } from '../drought/result.js';
import type { Analysis, Area } from './analyse-region.js';
import { readingsIn } from './area-shares.js';
import type { BulletinFile } from './bulletin.js';
import { areaCells, areaColumns } from './present/area-tables.js';
import { labelOfMonth } from './timetable.js';
import { againstNormal, type WaterYear } from './water-year.js';
import type { WorstStation } from './worst-stations.js';

type Cells = TableRow['cells'];

/** Spreadsheets need the byte order mark to read Persian names. */
const csvFile = (key: string, columns: TableColumn[], rows: Cells[]): BulletinFile => ({
  key,
  mediaType: 'text/csv; charset=utf-8',
  content: `\ufeff${tableToCsv({ columns, rows: rows.map((cells) => ({ cells })) })}`,
});

const geoJsonFile = (key: string, features: Feature[]): BulletinFile => ({
  key,
  mediaType: 'application/geo+json',
  content: `${JSON.stringify({ type: 'FeatureCollection', features })}\n`,
});

function stationRows(analysis: Analysis, waterYear: WaterYear, worst: WorstStation[]): Cells[] {
  const { result, scheme, now, reportedUntil } = analysis;
  const lead = readingsIn(analysis, now);
  const indices = result.indexKeys.map((key) => ({
    key,
    readings: readingsIn(analysis, now, key),
  }));
  return result.stations.map((station, i) => {
    const { fallen, normal } = againstNormal(waterYear.stations[i]);
    const drought = station.events.find(({ end }) => end === result.latestMonth);
    const rated = worst.find((one) => one.station === station);
    const values = indices.map(({ key, readings }) => [
      key,
      readings[i] === 'dry-season' ? null : readings[i],
    ]);
    return {
      id: station.id,
      name: station.name,
      latitude: station.latitude,
      longitude: station.longitude,
      areaShare: result.region.weights[i],
      month: result.latestMonth,
      lastReport: reportedUntil[i] ?? null,
      ...Object.fromEntries(values),
      class: classLabel(scheme, lead[i]),
      waterYearRainMm: fallen,
      waterYearNormalMm: normal,
      droughtMonths: drought?.duration ?? null,
      droughtSeverity: drought?.severity ?? null,
      returnPeriodYears: rated?.rating?.and ?? null,
      recoveryRainMm: rated?.recovery?.rain ?? null,
      recoveryChance: rated?.recovery?.chance ?? null,
    };
  });
}

/** The bulletin's numbers, for spreadsheets and maps. */
export function dataFiles(
  analysis: Analysis,
  waterYear: WaterYear,
  worst: WorstStation[],
): BulletinFile[] {
  const { result, request, view, whole, now } = analysis;
  const stations = stationRows(analysis, waterYear, worst);
  const { classes, cumulative } = areaColumns(analysis);
  const columns = [
    ...['area', 'level', 'month'].map((key) => ({ key, label: key })),
    ...classes,
    ...cumulative.slice(1),
  ];
  const areas = [whole, ...result.region.districts];
  const areaRow = (area: Area, month: number): Cells => ({
    area: area.name,
    level: area === whole ? 'region' : 'district',
    month: labelOfMonth(month),
    ...areaCells(analysis, area, month),
  });
  const history = areas.flatMap((area) =>
    Array.from({ length: view.monthCount }, (_, back) => areaRow(area, now - back)),
  );

  const outline = request.region.outline ?? { ...result.region.basemap.region, districts: [] };
  const shapes = [outline, ...outline.districts].map(({ polygons }, i): Feature => {
    const row = areaRow(areas[i], now);
    return {
      type: 'Feature',
      geometry: { type: 'MultiPolygon', coordinates: polygons },
      properties: Object.fromEntries(
        columns.map((column) => [labelWithUnit(column), row[column.key]]),
      ),
    };
  });
  const points = result.stations.flatMap((station, i): Feature[] => {
    if (!isLocated(station)) return [];
    const coordinates = [station.longitude, station.latitude];
    return [{ type: 'Feature', geometry: { type: 'Point', coordinates }, properties: stations[i] }];
  });
  return [
    csvFile(
      'stations.csv',
      Object.keys(stations[0]).map((key) => ({ key, label: key })),
      stations,
    ),
    csvFile('areas.csv', columns, history),
    geoJsonFile('stations.geojson', points),
    geoJsonFile('areas.geojson', shapes),
  ];
}
