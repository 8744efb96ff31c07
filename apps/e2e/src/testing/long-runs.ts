import type { Database } from '@qanat/db';
import { seriesToCsv, syntheticRainNetwork, syntheticRiver } from '@qanat/sample-data';
import { createRandom } from '@qanat/stats';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProject, importFile, type Client } from './client.js';

/** Resolves once `check` gives something true. A check that rejects is tried again. */
export async function until<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  for (;;) {
    const value = await Promise.resolve()
      .then(check)
      .catch(() => undefined);
    if (value) return value;
    await sleep(50);
  }
}

/** A project of rain gauges, and the references that name them to a study. */
export async function createRainProject(client: Client, size: { gauges: number; years: number }) {
  const project = await createProject(client);
  const gauges = syntheticRainNetwork({ climate: 'temperate', ...size });
  const imported = await importFile(client, project, 'rain.csv', seriesToCsv(gauges));
  const series: { id: string }[] = imported.series;
  return { project, gauges: series.map(({ id }) => ({ seriesId: id })) };
}

/** A project with an ensemble to run, which a worker cuts into 20 parts if it takes it for long. */
export async function createEnsembleProject(client: Client) {
  const { project, gauges } = await createRainProject(client, { gauges: 3, years: 10 });
  const options = { model: 'published', replicates: 100 };
  return { project, ensemble: { study: 'rainfall', inputs: { gauges }, options } };
}

/** Small runs of the other kinds that workers share, with their records imported. */
export async function importOtherStudies(client: Client, project: string) {
  async function references(fileName: string, csv: string) {
    const { series } = await importFile(client, project, fileName, csv, { existing: 'separate' });
    return series.map(({ id }) => ({ seriesId: id }));
  }
  const random = createRandom(1);
  const rows = Array.from({ length: 100 }, () => {
    const cause = random.normal();
    return [1, 2, 3, 4].map((trait) => Math.exp(cause / trait + random.normal()));
  });
  const events = await importFile(client, project, 'events.csv', ['a,b,c,d', ...rows].join('\n'));
  const network = syntheticRainNetwork({ climate: 'temperate', gauges: 6, years: 31 });
  return {
    'vine search': {
      study: 'vine',
      inputs: { data: [{ eventSetId: events.eventSetId }] },
      options: { searchOnly: true },
    },
    'regional study': {
      study: 'drought',
      inputs: { rain: await references('region.csv', seriesToCsv(network)) },
      options: { indicesOnly: true },
    },
    bootstrap: {
      study: 'flood',
      inputs: {
        record: await references('river.csv', seriesToCsv([syntheticRiver({ years: 25 })])),
      },
      options: { bootstrap: 50 },
    },
  };
}

const holdingPoints = {
  /** A worker that stores a part's outputs, once ten parts are done. */
  parts: `UPDATE OF outcome ON "RunPart"`,
  /** An import that stores values. */
  imports: `INSERT ON "SeriesBlock"`,
};

/** Makes chosen writes wait inside PostgreSQL, so that a fault can strike at a known moment. */
export async function installGate(db: Database) {
  await db.$executeRaw`CREATE TABLE gate (name text)`;
  await db.$executeRaw`
    CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      WHILE EXISTS (SELECT FROM gate WHERE name = TG_NAME) AND (TG_NAME <> 'parts' OR 10 <= (
        SELECT count(outcome) FROM "RunPart" WHERE "runId"::text = to_jsonb(NEW) ->> 'runId'))
      LOOP PERFORM pg_sleep(0.05); END LOOP;
      RETURN NEW;
    END $$`;
  for (const [name, event] of Object.entries(holdingPoints)) {
    await db.$executeRawUnsafe(
      `CREATE TRIGGER ${name} BEFORE ${event} FOR EACH ROW EXECUTE FUNCTION wait_at_gate()`,
    );
  }
  const waiting = () =>
    db.$queryRaw<{ pid: number }[]>`SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep'`;

  return {
    close: (name: keyof typeof holdingPoints) => db.$executeRaw`INSERT INTO gate VALUES (${name})`,
    open: () => until(async () => (await db.$executeRaw`DELETE FROM gate`) >= 0),
    /** Resolves, once `count` writes are waiting, to what undoes them. */
    async holds(count: number) {
      const held = await until(() => waiting().then((rows) => rows.length >= count && rows));
      const pids = (held || []).map(({ pid }) => pid);
      return () =>
        db.$executeRaw`SELECT pg_terminate_backend(pid, 60000) FROM unnest(${pids}::int[]) AS pid`;
    },
  };
}
