import { findRegionRecords, loadRegionSeries, outlineOf } from '@qanat/db';
import type { Database, Row } from '@qanat/db';
import type { Calendar } from '@qanat/hydro';
import { bulletinVariables, observationsKey, readableDay } from '@qanat/studies/bulletin';
import type { BulletinOptions, BulletinRequest } from '@qanat/studies/bulletin';
import { unwrap, type Settled } from '@qanat/studies/settle';
import { Piscina } from 'piscina';
import type { MadeBulletin } from './bulletin-thread.js';

const HEAP_LIMIT_MB = 2048;

export type ComposedReport = MadeBulletin & Pick<Row.Report, 'versionsKey' | 'dataKey'>;

async function inThread(request: BulletinRequest, signal: AbortSignal): Promise<MadeBulletin> {
  const pool = new Piscina<BulletinRequest, Settled<MadeBulletin>>({
    filename: new URL('bulletin-thread.js', import.meta.url).href,
    minThreads: 0,
    maxThreads: 1,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
  });
  try {
    return unwrap(await pool.run(request, { signal }));
  } finally {
    await pool.destroy();
  }
}

/** Makes a report's bulletin from the records as they stand now. */
export async function composeReport(
  db: Database,
  { period, revision, ...report }: Row.Report,
  { regionId, timeZone, ...schedule }: Row.Schedule,
  signal: AbortSignal,
): Promise<ComposedReport> {
  const calendar = report.calendar as Calendar;
  const options = schedule.options as BulletinOptions;
  const { region, series, unrecorded, versionsKey } = await db.$transaction(
    async (snapshot) => {
      const found = await findRegionRecords(
        snapshot,
        { regionId, calendar },
        bulletinVariables(options),
      );
      return {
        ...found,
        series: await loadRegionSeries(snapshot, found.records),
        region: await snapshot.region.findUniqueOrThrow({ where: { id: regionId } }),
      };
    },
    { isolationLevel: 'RepeatableRead' },
  );
  const request: BulletinRequest = {
    region: { name: region.name, outline: outlineOf(region), unrecorded },
    series,
    calendar,
    period,
    options,
    revision,
    issuedOn: readableDay({ calendar, timeZone }, new Date()),
  };
  const dataKey = observationsKey(series, period, calendar);
  return { ...(await inThread(request, signal)), versionsKey, dataKey };
}
