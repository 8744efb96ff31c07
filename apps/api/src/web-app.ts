import { InputError } from '@qanat/stats';
import type { RequestHandler } from 'express';
import { existsSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { ApiSettings } from './settings.js';

/** Next's own types would redefine `process.env` for all of the server's code. */
type CreateNext = (options: {
  dev: boolean;
  dir: string;
  hostname: string;
  httpServer: Server;
}) => {
  prepare(): Promise<void>;
  getRequestHandler(): (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  close(): Promise<void>;
};

/** Next inside the API's server. A proxy between the two would cut long uploads short. */
export async function startWebApp(
  { folder, dev }: NonNullable<ApiSettings['web']>,
  hostname: string,
  httpServer: Server,
) {
  if (!dev && !existsSync(path.join(folder, '.next', 'BUILD_ID'))) {
    throw new InputError('WEB_NOT_BUILT', 'The web app is not built. Run `npm run build` first.');
  }
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const createNext: CreateNext = createRequire(import.meta.url)('next');
  // Next reloads only pages that were opened at `hostname` or at localhost.
  const web = createNext({ dev, dir: folder, hostname, httpServer });
  await web.prepare();
  const handle = web.getRequestHandler();
  const servePages: RequestHandler = (request, response, next) => {
    if (/^\/api(\/|$)/.test(request.path)) return next();
    // Next looks for the scripts' nonce in the request.
    request.headers['content-security-policy'] = response.get('content-security-policy');
    return handle(request, response);
  };
  return { servePages, close: () => web.close() };
}
