import { Controller, Get, HttpStatus, Inject, Req, StreamableFile } from '@nestjs/common';
import type { Request } from 'express';
import { createHash, timingSafeEqual } from 'node:crypto';
import { prometheusContentType } from 'prom-client';
import { Allow } from '../access/access.js';
import { ApiError } from '../http/api-error.js';
import { ReturnsFile } from '../http/responses.js';
import { SETTINGS, type ApiSettings } from '../settings.js';
import { MetricsService } from './metrics.service.js';

const digest = (text: string) => createHash('sha256').update(text).digest();

@Controller('metrics')
export class MetricsController {
  constructor(
    private readonly metrics: MetricsService,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  /** Its token is a setting and not a row, so that it still answers when the database does not. */
  @Get()
  @Allow('anyone')
  @ReturnsFile('text/plain', 'Metrics for Prometheus, given QANAT_METRICS_TOKEN as a bearer token')
  async read(@Req() { headers }: Request): Promise<StreamableFile> {
    const { metricsToken } = this.settings;
    const given = digest(headers.authorization ?? '');
    if (metricsToken && timingSafeEqual(given, digest(`Bearer ${metricsToken}`))) {
      const text = await this.metrics.read();
      return new StreamableFile(Buffer.from(text), { type: prometheusContentType });
    }
    const message = 'Metrics need a token. Set QANAT_METRICS_TOKEN, and send it as a bearer token.';
    throw new ApiError(HttpStatus.UNAUTHORIZED, 'WRONG_TOKEN', message);
  }
}
