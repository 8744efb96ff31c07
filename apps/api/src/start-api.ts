import { Database } from '@qanat/db';
import { RunQueue } from '@qanat/queue';
import type { RequestHandler } from 'express';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { SignUpService } from './accounts/sign-up.service.js';
import { createApp, describeApi } from './create-app.js';
import { ErrorFilter } from './http/error.filter.js';
import { screenRequests, securityHeaders } from './http/security.js';
import { RequestsService } from './operations/requests.service.js';
import type { ApiSettings } from './settings.js';
import { startWebApp } from './web-app.js';

const forbidCaching: RequestHandler = (_request, response, next) => {
  response.setHeader('Cache-Control', 'no-store');
  next();
};

/** Serves the API, and the web app if the settings name one. The database must be migrated. */
export async function startApi(settings: ApiSettings, logger: Logger) {
  const db = new Database(settings.databaseUrl);
  const queue = new RunQueue({
    ...settings,
    onError: (err) => logger.warn({ err }, 'Queue fault'),
  });
  const app = await createApp({ settings, logger, db, queue });
  const web = settings.web && (await startWebApp(settings.web, settings.host, app.getHttpServer()));

  app.set('etag', false);
  app.set('trust proxy', settings.proxies);
  app.useGlobalFilters(new ErrorFilter(logger));
  const requests = app.get(RequestsService);
  app.use(securityHeaders(settings), requests.watch, screenRequests(settings));
  if (web) app.use(web.servePages);
  app.use(forbidCaching);
  let document: object | undefined;
  app
    .getHttpAdapter()
    .getInstance()
    .get('/api/openapi.json', (_request, response) => {
      response.json((document ??= describeApi(app)));
    });
  // Longer than a proxy keeps an idle connection, so that none is closed as a request arrives.
  app.getHttpServer().keepAliveTimeout = 65_000;
  await app.listen(settings.port, settings.host);

  return {
    port: (app.getHttpServer().address() as AddressInfo).port,
    /** What the first account must give, while there is none and strangers could make it. */
    setUpCode: await app.get(SignUpService).pendingCode(),
    async stop(): Promise<void> {
      await requests.drain();
      await app.close();
      await Promise.all([web?.close(), queue.close(), db.$disconnect()]);
    },
  };
}
