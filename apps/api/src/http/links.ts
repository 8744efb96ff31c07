import { isIPv6 } from 'node:net';
import type { GuardedRequest } from '../access/access.js';
import type { ApiSettings } from '../settings.js';

/**
 * The full address of one of the portal's pages. A stranger's Host header is not believed: it
 * could lead another person's password link to a site of the stranger's choice.
 */
export function linkTo(page: string, request: GuardedRequest, { publicUrl }: ApiSettings): string {
  if (publicUrl) return publicUrl.origin + page;
  if (request.user) return `${request.protocol}://${request.host}${page}`;
  const address = (request.socket.localAddress ?? '').replace(/^::ffff:/, '');
  return `http://${isIPv6(address) ? `[${address}]` : address}:${request.socket.localPort}${page}`;
}
