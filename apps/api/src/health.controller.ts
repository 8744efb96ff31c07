import { Controller, Get, HttpStatus } from '@nestjs/common';
import { Database } from '@qanat/db';
import { z } from 'zod';
import { Allow } from './access/access.js';
import { ApiError } from './http/api-error.js';
import { Returns } from './http/responses.js';

const healthSchema = z.object({ status: z.literal('ok') }).meta({ id: 'Health' });

@Controller('health')
export class HealthController {
  constructor(private readonly db: Database) {}

  /** Liveness: restarting the portal would not bring a database back, so this does not ask it. */
  @Get('live')
  @Allow('anyone')
  @Returns(healthSchema)
  live() {
    return { status: 'ok' };
  }

  /** Readiness. */
  @Get()
  @Allow('anyone')
  @Returns(healthSchema)
  async check() {
    await this.db.$queryRaw`SELECT 1`.catch(() => {
      const message = 'The database does not answer. Check that PostgreSQL is running.';
      throw new ApiError(HttpStatus.SERVICE_UNAVAILABLE, 'DATABASE_UNREACHABLE', message);
    });
    return { status: 'ok' };
  }
}
