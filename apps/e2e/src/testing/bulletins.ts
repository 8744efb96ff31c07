import { seriesToCsv, syntheticRegion } from '@qanat/sample-data';
import { setTimeout as sleep } from 'node:timers/promises';
import { importFile, type Client } from './client.js';

/** Twenty years of monthly rain up to December 2024, at a gauge for each name. */
export const rainGauges = (names: string[]) =>
  syntheticRegion({ stations: names.length, years: 20 }).map((series, i) => ({
    ...series,
    name: series.station.id,
    station: { ...series.station, name: names[i] },
  }));

type Gauges = ReturnType<typeof rainGauges>;

export function importRain(client: Client, project: string, gauges: Gauges) {
  const options = JSON.stringify({ variable: 'precipitation' });
  return importFile(client, project, 'rain.csv', seriesToCsv(gauges), { options });
}

/** Makes the gauges' stations and imports their rain. Returns the stations' ids. */
export async function addGauges(client: Client, project: string, gauges: Gauges) {
  const ids: string[] = [];
  for (const { station } of gauges) {
    const { id: code, name, latitude, longitude } = station;
    ids.push((await client.post(`${project}/stations`, { code, name, latitude, longitude })).id);
  }
  await importRain(client, project, gauges);
  return ids;
}

export const monthlySchedule = {
  name: 'Monthly',
  calendar: 'gregorian',
  day: 5,
  time: '08:00',
  timeZone: 'UTC',
};

/** The report, once it has ended and none of its mail is waiting. */
export async function waitForReport(client: Client, project: string, id: string) {
  for (;;) {
    const report = await client.get(`${project}/reports/${id}`);
    const isMailing = report.deliveries.some(
      ({ status }: { status: string }) => status === 'queued',
    );
    if (report.finishedAt && !isMailing) return report;
    await sleep(200);
  }
}

/** Gives a project a region, a paused schedule and a finished preview. */
export async function furnishBulletin(client: Client, project: string) {
  const stationIds = await addGauges(client, project, rainGauges(['Upper', 'Lower']));
  const { id: regionId } = await client.post(`${project}/regions`, { name: 'Basin', stationIds });
  const settings = { ...monthlySchedule, regionId, paused: true };
  const { id: scheduleId } = await client.post(`${project}/schedules`, settings);
  const { id: reportId } = await client.post(`${project}/schedules/${scheduleId}/previews`, {});
  await waitForReport(client, project, reportId);
  return { stationIds, regionId, scheduleId, reportId };
}
