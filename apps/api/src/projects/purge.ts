import { Inject, Injectable } from '@nestjs/common';
import type { OnApplicationBootstrap, OnModuleDestroy } from '@nestjs/common';
import { Database } from '@qanat/db';
import { HOUR } from '@qanat/hydro';
import type { Logger } from 'pino';
import { LOGGER } from '../settings.js';
import { restorableSince } from './retention.js';

/** At start and every hour, erases the deleted projects that can no longer be restored. */
@Injectable()
export class Purge implements OnApplicationBootstrap, OnModuleDestroy {
  private timer?: NodeJS.Timeout;
  private underWay = Promise.resolve();

  constructor(
    private readonly db: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    this.underWay = this.purge();
    this.timer = setInterval(() => (this.underWay = this.purge()), HOUR);
  }

  onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    return this.underWay;
  }

  private async purge(): Promise<void> {
    try {
      const where = { deletedAt: { lte: restorableSince() } };
      const { count } = await this.db.project.deleteMany({ where });
      if (count > 0) this.logger.info({ count }, 'Deleted projects were purged');
    } catch (err) {
      this.logger.warn({ err }, 'Deleted projects could not be purged');
    }
  }
}
