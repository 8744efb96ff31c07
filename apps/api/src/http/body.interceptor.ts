import { applyDecorators, HttpStatus, Injectable, SetMetadata } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { readLimits } from '@qanat/readers';
import { InputError } from '@qanat/stats';
import express, { type Request, type Response } from 'express';
import { ApiError } from './api-error.js';

const TAKES_FILE = Symbol('takes a file');
const TAKES_LARGE_JSON = Symbol('takes large JSON');
const MEGABYTE = 2 ** 20;

/** The route's body is the bytes of a file, whatever their declared type. */
export function TakesFile() {
  return applyDecorators(
    SetMetadata(TAKES_FILE, true),
    ApiConsumes('application/octet-stream'),
    ApiBody({ required: true, schema: { type: 'string', format: 'binary' } }),
  );
}

/** The route's JSON may hold the text of a file, such as the outline of a region. */
export const TakesLargeJson = () => SetMetadata(TAKES_LARGE_JSON, true);

/** PostgreSQL can store neither NUL nor half of a surrogate pair. */
export function refuseUnstorableText(key: string, value: unknown): unknown {
  const texts = typeof value === 'string' ? [key, value] : [key];
  if (texts.some((text) => text.includes('\0') || /\p{Surrogate}/u.test(text))) {
    throw new SyntaxError('It holds a NUL or a broken character');
  }
  return value;
}

const parseFile = express.raw({ type: () => true, limit: readLimits.fileBytes });
const parseJson = express.json({ limit: MEGABYTE, reviver: refuseUnstorableText });
const parseLargeJson = express.json({ limit: 12 * MEGABYTE, reviver: refuseUnstorableText });

function explain(error: Error & { limit?: number }): Error {
  if (error.limit === undefined) {
    const message = `The request's body cannot be read: ${error.message}. Mend it and send it again.`;
    return new InputError('INVALID_REQUEST', message);
  }
  const message = `The limit for this request is ${error.limit / MEGABYTE} MB. Send it in parts.`;
  return new ApiError(HttpStatus.PAYLOAD_TOO_LARGE, 'TOO_LARGE', message);
}

/** Reads the body after the guard has passed the request, so strangers cannot fill the memory. */
@Injectable()
export class BodyInterceptor implements NestInterceptor {
  constructor(private readonly reflector: Reflector) {}

  async intercept(context: ExecutionContext, next: CallHandler) {
    const http = context.switchToHttp();
    const request = http.getRequest<Request>();
    const takesFile = this.reflector.get<boolean | undefined>(TAKES_FILE, context.getHandler());
    const isLarge = this.reflector.get<boolean | undefined>(TAKES_LARGE_JSON, context.getHandler());
    const parse = takesFile ? parseFile : isLarge ? parseLargeJson : parseJson;
    await new Promise<void>((resolve, reject) =>
      parse(request, http.getResponse<Response>(), (error?: Error) =>
        error ? reject(explain(error)) : resolve(),
      ),
    );
    if (takesFile) request.body ??= Buffer.of();
    return next.handle();
  }
}
