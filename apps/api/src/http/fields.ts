import { InputError } from '@qanat/stats';
import { z } from 'zod';

export const id = z.uuid();

/** A `Date` in the service, ISO 8601 in the response. */
export const timestamp = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.string().meta({ format: 'date-time' }));

export const name = z.string().trim().min(1, 'It is empty. Fill it in').max(200);

export const jsonObject = z.record(z.string(), z.unknown());

export const person = z.object({ id, name: z.string() }).meta({ id: 'Person' });

export const warning = z.object({ code: z.string(), message: z.string() }).meta({ id: 'Warning' });

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

/** The first thing wrong with a request, naming its field. */
export function invalidRequest([{ message, path = [] }]: readonly Issue[]): InputError {
  const field = path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.');
  const subject = field ? `"${field}"` : 'The request';
  const place = field ? { option: field } : {};
  return new InputError('INVALID_REQUEST', `${subject} cannot be accepted. ${message}.`, place);
}
