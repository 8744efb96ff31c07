import { unfinishedRun, type Database } from '@qanat/db';
import type { PartQueue } from '@qanat/queue';
import { unwrap, type Settled } from '@qanat/studies/settle';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { pack, unpack } from './packing.js';

/** The queue tells when a flow ends. Looking meanwhile shows progress, and makes good a lost word. */
const LOOK_AGAIN_MS = { forEachFlow: 1000, most: 5000 };
const OFFER_AGAIN_MS = 5000;
/** How long the database may be away before the attempt counts it as a fault. */
const OUTAGE_SECONDS = 60;

export interface ExchangeEnvironment {
  db: Database;
  logger: Logger;
  parts: Pick<PartQueue, 'add' | 'onEnd'>;
  /** Qanat's version: a run that resumes after an upgrade computes its parts afresh. */
  version: string;
}

const hashOf = (...pieces: (string | Uint8Array)[]) =>
  pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest('hex');

/** Stores one attempt's parts, offers them to all workers as flows, and collects their outputs. */
export class PartExchange {
  private lastStored: Promise<unknown> = Promise.resolve();
  private partCount = 0;
  private flowsUnderWay = 0;

  constructor(
    private readonly environment: ExchangeEnvironment,
    private readonly runId: string,
    private readonly signal: AbortSignal,
  ) {}

  /**
   * Carries the parts out as one flow, and throws the failure of the earliest that has one. A part
   * that an earlier attempt finished is not computed again.
   */
  async run(task: string, parts: unknown[][], onPart: (outputs: unknown[], part: number) => void) {
    // One flow at a time, so that parts keep their order.
    const stored = this.lastStored.then(() => this.store(task, parts));
    this.lastStored = stored;
    const keys = await stored;
    const failures: Settled<unknown[]>[] = [];
    await this.collect(keys, (key, bytes) =>
      keys.forEach((other, part) => {
        if (other !== key) return;
        const outcome = unpack<Settled<unknown[]>>(bytes);
        if ('value' in outcome) onPart(outcome.value, part);
        else failures[part] = outcome;
      }),
    );
    failures.forEach(unwrap);
  }

  private async store(task: string, parts: unknown[][]): Promise<string[]> {
    const { db, version } = this.environment;
    const keys = [];
    for (const part of parts) {
      const inputs = pack(part);
      const key = hashOf(`${version} ${task} `, inputs);
      const data = { runId: this.runId, key, task, inputs };
      await this.patiently(() => db.runPart.createMany({ data, skipDuplicates: true }));
      keys.push(key);
    }
    return keys;
  }

  private async collect(keys: string[], onOutcome: (key: string, outcome: Uint8Array) => void) {
    const { runId } = this;
    const { db, parts, logger } = this.environment;
    const name = hashOf(...keys);
    const awaited = new Map(keys.map((key) => [key, ++this.partCount]));
    let news = new AbortController();
    let offerFrom = 0;

    /** Does not wait for the queue, which may be down. */
    function offer() {
      offerFrom = Infinity;
      void parts
        .add({ runId, name, parts: Array.from(awaited, ([key, ordinal]) => ({ key, ordinal })) })
        .catch((err) => logger.debug({ err, runId }, 'Parts were not queued'))
        .finally(() => (offerFrom = Date.now() + OFFER_AGAIN_MS));
    }

    const stopWatching = parts.onEnd({ runId, name }, () => {
      // A worker that shuts down leaves its part undone.
      offerFrom = 0;
      news.abort();
    });
    this.flowsUnderWay++;
    try {
      while (awaited.size > 0) {
        news = new AbortController();
        const where = { runId, key: { in: [...awaited.keys()] }, outcome: { not: null } };
        const select = { key: true, outcome: true };
        for (const row of await this.patiently(() => db.runPart.findMany({ where, select }))) {
          awaited.delete(row.key);
          if (row.outcome) onOutcome(row.key, row.outcome);
        }
        if (awaited.size === 0) break;
        if (Date.now() >= offerFrom) offer();
        const pause = Math.min(LOOK_AGAIN_MS.most, LOOK_AGAIN_MS.forEachFlow * this.flowsUnderWay);
        await sleep(pause, undefined, { signal: news.signal }).catch(() => {});
      }
    } finally {
      this.flowsUnderWay--;
      stopWatching();
    }
  }

  private async patiently<Value>(query: () => Promise<Value>): Promise<Value> {
    for (let seconds = 0; ; seconds++) {
      this.signal.throwIfAborted();
      try {
        return await query();
      } catch (error) {
        if (seconds === OUTAGE_SECONDS) throw error;
        await sleep(1000);
      }
    }
  }
}

/** Deletes the parts of every run that has ended. */
export async function discardSpentParts(db: Database): Promise<void> {
  await db.runPart.deleteMany({ where: { run: { NOT: unfinishedRun } } });
}
