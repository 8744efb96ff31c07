import type { Response } from 'express';

export const REQUEST_ID = 'X-Request-Id';

/**
 * What a log may say of a request. Paths and queries can hold tokens and people's text, so it has
 * the route's pattern and the ids of rows, and nothing else of the address.
 */
export function describeRequest(response: Response) {
  const { method, route, params = {} } = response.req;
  const ids = Object.entries(params).filter(
    ([name, value]) => name.endsWith('Id') && /^[\da-f-]{36}$/i.test(String(value)),
  );
  return {
    requestId: response.getHeader(REQUEST_ID),
    method,
    route: String(route?.path ?? 'other'),
    ...Object.fromEntries(ids),
  };
}
