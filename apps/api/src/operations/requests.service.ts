import { HttpStatus, Inject, Injectable } from '@nestjs/common';
import type { RequestHandler, Response } from 'express';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { GuardedRequest } from '../access/access.js';
import type { ErrorBody } from '../http/api-error.js';
import { LOGGER } from '../settings.js';
import { describeRequest, REQUEST_ID } from './describe-request.js';
import { MetricsService } from './metrics.service.js';

const DRAIN_MS = 10_000;

const stopping: ErrorBody = {
  code: 'STOPPING',
  message: 'The portal is stopping. Try again in a moment.',
};

const isStream = (response: Response) =>
  String(response.getHeader('Content-Type')).startsWith('text/event-stream');

/** Names, logs and times each request, and knows which are still being answered. */
@Injectable()
export class RequestsService {
  private readonly open = new Set<Response>();
  private isDraining = false;

  constructor(
    private readonly metrics: MetricsService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  readonly watch: RequestHandler = (request, response, next) => {
    const given = request.get(REQUEST_ID) ?? '';
    response.setHeader(REQUEST_ID, /^[\w-]{8,64}$/.test(given) ? given : randomUUID());
    if (this.isDraining) {
      response.status(HttpStatus.SERVICE_UNAVAILABLE).set('Connection', 'close').json(stopping);
      return;
    }
    const began = performance.now();
    this.open.add(response);
    response.once('close', () => {
      this.open.delete(response);
      this.record(response, performance.now() - began);
    });
    next();
  };

  /** Refuses new requests, and lets those under way end. Browsers reopen event streams by themselves. */
  async drain(): Promise<void> {
    this.isDraining = true;
    const end = Date.now() + DRAIN_MS;
    while (Date.now() < end && ![...this.open].every(isStream)) await sleep(50);
  }

  private record(response: Response, ms: number): void {
    const request = describeRequest(response);
    const { method, route } = request;
    // 499 is the custom for a caller that left before the answer.
    const status = response.headersSent ? response.statusCode : 499;
    if (!isStream(response)) this.metrics.requests.observe({ method, route, status }, ms / 1000);
    const userId = (response.req as GuardedRequest).user?.id;
    const level = ['GET', 'HEAD'].includes(method) && status < 500 ? 'debug' : 'info';
    this.logger[level]({ ...request, userId, status, ms: Math.round(ms) }, 'A request ended');
  }
}
