import { Injectable } from '@nestjs/common';
import { Database, DeliveryStatus, RunStatus } from '@qanat/db';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

const byStatus = () => ({ by: ['status' as const], _count: true as const });

/** The state of work is read from the database, so it covers every worker and either queue. */
@Injectable()
export class MetricsService {
  private readonly registry = new Registry();
  private readonly registers = [this.registry];

  readonly requests = new Histogram({
    name: 'qanat_http_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10, 60],
    registers: this.registers,
  });
  private readonly databaseUp = this.gauge('database_up', 'Whether the database answers');
  private readonly runs = this.gauge('runs', 'Runs', 'status');
  private readonly imports = this.gauge('imports', 'Imports', 'status');
  private readonly reports = this.gauge('reports', 'Bulletins', 'status');
  private readonly mails = this.gauge('mail_deliveries', 'Mails to one recipient', 'status');
  private readonly parts = this.gauge('parts_outstanding', 'Parts of runs that are not done');
  private readonly wait = this.gauge('oldest_queued_run_seconds', 'Age of the oldest', 'lane');

  constructor(private readonly db: Database) {
    collectDefaultMetrics({ register: this.registry });
  }

  async read(): Promise<string> {
    const isUp = await this.readDatabase().then(
      () => true,
      () => false,
    );
    this.databaseUp.set(Number(isUp));
    return this.registry.metrics();
  }

  private async readDatabase(): Promise<void> {
    const { db } = this;
    for (const [gauge, statuses, rows] of [
      [this.runs, RunStatus, await db.run.groupBy(byStatus())],
      [this.imports, RunStatus, await db.import.groupBy(byStatus())],
      [this.reports, RunStatus, await db.report.groupBy(byStatus())],
      [this.mails, DeliveryStatus, await db.delivery.groupBy(byStatus())],
    ] as const) {
      for (const status of Object.values(statuses)) gauge.set({ status }, 0);
      for (const { status, _count } of rows) gauge.set({ status }, _count);
    }
    this.parts.set(await db.runPart.count({ where: { outcome: null } }));
    for (const lane of ['short', 'long']) {
      const where = { status: 'queued', isLong: lane === 'long' } as const;
      const { createdAt } = (await db.run.aggregate({ where, _min: { createdAt: true } }))._min;
      this.wait.set({ lane }, createdAt ? (Date.now() - createdAt.getTime()) / 1000 : 0);
    }
  }

  private gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ name: `qanat_${name}`, help, labelNames, registers: this.registers });
  }
}
