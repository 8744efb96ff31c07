import createClient from 'openapi-fetch';
import type { components, paths } from '@/generated/api';

export type Schemas = components['schemas'];
export type Fault = Schemas['ApiError'];

/** A request that was refused, or that never arrived (`status` 0). */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly fault: Fault,
  ) {
    super(fault.message);
  }
}

export const api = createClient<paths>();

const unreachable: Fault = {
  code: 'UNREACHABLE',
  message:
    'The portal did not answer. Check your connection and that it is running, then try again.',
};

/** The body of a successful response. Throws an `ApiError` for any other. */
export async function unwrap<Result extends { data?: unknown; error?: Fault; response: Response }>(
  request: Promise<Result>,
): Promise<NonNullable<Result['data']>> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError(0, unreachable);
  });
  // A proxy in front of the portal answers with a page of its own.
  if (!response.ok) throw new ApiError(response.status, error?.message ? error : unreachable);
  return data as NonNullable<Result['data']>;
}

export function faultOf(error: Error | null): Fault | undefined {
  if (!error) return undefined;
  return error instanceof ApiError ? error.fault : { code: 'UNEXPECTED', message: error.message };
}

/** The message of `error`, if it lies at the form field `name`. */
export function fieldError(error: Error | null, name: string): string | undefined {
  const fault = faultOf(error);
  return fault?.place?.option === name ? fault.message : undefined;
}
