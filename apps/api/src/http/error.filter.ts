import { Catch, HttpException, HttpStatus } from '@nestjs/common';
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import { Prisma } from '@qanat/db';
import { InputError } from '@qanat/stats';
import type { Response } from 'express';
import type { Logger } from 'pino';
import { describeRequest } from '../operations/describe-request.js';
import { ApiError, conflict, notFound, type ErrorBody } from './api-error.js';

const prismaRefusals: Partial<Record<string, () => ApiError>> = {
  P2002: () => conflict('ALREADY_EXISTS', 'This exists already. Reload the page to see it.'),
  P2003: () => notFound('item'),
  P2025: () => notFound('item'),
};

function asRefusal(error: unknown): { status: number; body: ErrorBody } | undefined {
  if (error instanceof InputError) {
    const { code, message, place } = error;
    const hasPlace = Object.keys(place).length > 0;
    return { status: HttpStatus.BAD_REQUEST, body: { code, message, ...(hasPlace && { place }) } };
  }
  if (error instanceof ApiError) {
    return { status: error.status, body: { code: error.code, message: error.message } };
  }
  if (error instanceof Prisma.PrismaClientKnownRequestError) {
    return asRefusal(prismaRefusals[error.code]?.());
  }
  if (error instanceof HttpException && error.getStatus() < 500) {
    const status = error.getStatus();
    const message = `${error.message}. The routes are described at /api/openapi.json.`;
    return { status, body: { code: HttpStatus[status], message } };
  }
  return undefined;
}

const internalError: ErrorBody = {
  code: 'INTERNAL_ERROR',
  message: 'The portal met a fault of its own. Try again; the details are in its log.',
};

/** Answers every failure as `{ code, message, place? }`. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const refusal = asRefusal(error);
    if (!refusal)
      this.logger.error({ err: error, ...describeRequest(response) }, 'A request failed');
    if (response.headersSent) response.end();
    else response.status(refusal?.status ?? 500).json(refusal?.body ?? internalError);
  }
}
