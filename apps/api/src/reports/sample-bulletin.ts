import { outlineColumns, toJson, type Queries } from '@qanat/db';
import { parseOutline } from '@qanat/hydro';
import { syntheticOutline, syntheticRegion } from '@qanat/sample-data';
import { bulletinTitle, parseBulletinOptions } from '@qanat/studies/bulletin';

const NAME = 'Synthetic Basin';
/** The last month of the basin's records. */
const PERIOD = '2024-12';

/** Gives the sample project, once its records are stored, a region, a paused schedule and a bulletin. */
export async function addSampleBulletin(db: Queries, projectId: string, ownerId: string) {
  const codes = syntheticRegion({ years: 1 }).map(({ station }) => station.id);
  const stations = await db.station.findMany({ where: { projectId, code: { in: codes } } });
  const region = await db.region.create({
    data: {
      projectId,
      name: NAME,
      ...outlineColumns(parseOutline(syntheticOutline())),
      stations: { create: stations.map(({ id }) => ({ stationId: id })) },
    },
  });
  const calendar = 'gregorian';
  const options = parseBulletinOptions({ issuer: 'Sample project: synthetic data, no real place' });
  const title = bulletinTitle(NAME, PERIOD, calendar);
  await db.schedule.create({
    data: {
      projectId,
      ownerId,
      regionId: region.id,
      name: 'Monthly drought bulletin',
      options: toJson(options),
      calendar,
      day: 5,
      time: '08:00',
      timeZone: 'UTC',
      recipients: [],
      reports: { create: { projectId, title, calendar, period: PERIOD, revision: 0 } },
    },
  });
}
