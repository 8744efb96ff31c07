import { HttpStatus } from '@nestjs/common';
import { z } from 'zod';

export const errorSchema = z
  .object({
    code: z.string(),
    message: z.string().describe('The cause, then the cure.'),
    place: z
      .object({
        file: z.string().optional(),
        line: z.int().optional(),
        column: z.string().optional(),
        option: z.string().optional().describe('The option or request field at fault.'),
      })
      .optional(),
  })
  .meta({ id: 'ApiError' });
export type ErrorBody = z.infer<typeof errorSchema>;

/** A refusal with a status of its own. Plain bad input is an `InputError`, which answers 400. */
export class ApiError extends Error {
  constructor(
    readonly status: HttpStatus,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The one answer both for what does not exist and for what the caller may not see. */
export function notFound(thing: string): ApiError {
  return new ApiError(
    HttpStatus.NOT_FOUND,
    'NOT_FOUND',
    `This ${thing} does not exist, or is not shared with you. Check the address, or ask for access.`,
  );
}

export function conflict(code: string, message: string): ApiError {
  return new ApiError(HttpStatus.CONFLICT, code, message);
}

export function found<Value>(value: Value | null | undefined, thing: string): Value {
  if (value == null) throw notFound(thing);
  return value;
}

export function forbidden(message: string, code = 'FORBIDDEN'): ApiError {
  return new ApiError(HttpStatus.FORBIDDEN, code, message);
}
