import { once } from 'node:events';
import { createServer } from 'node:http';

/** A worker's answer to the portal's two health routes. Returns what stops it. */
export async function serveHealth(host: string, port: number, check: () => Promise<void>) {
  const server = createServer(({ url }, response) => {
    const answer = (status: number) => response.writeHead(status).end();
    if (url === '/api/health/live') answer(200);
    else if (url !== '/api/health') answer(404);
    else
      check().then(
        () => answer(200),
        () => answer(503),
      );
  });
  await once(server.listen(port, host), 'listening');
  return async (): Promise<void> => {
    server.close().closeAllConnections();
    await once(server, 'close');
  };
}
