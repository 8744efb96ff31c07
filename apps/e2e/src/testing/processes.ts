import { redisServerPath } from '@qanat/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';

const qanat = fileURLToPath(new URL('../../../../bin/qanat.js', import.meta.url));

export type Environment = Record<string, string | undefined>;

/** A child process, with all that it has printed. */
export function launch(program: string, args: string[], env: Environment = {}) {
  // None of the developer's own settings may lead a test to a real database.
  const { PATH, HOME, SystemRoot, TMPDIR } = process.env;
  const child = spawn(program, args, {
    cwd: tmpdir(),
    env: { PATH, HOME, SystemRoot, TMPDIR, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  const streams = [child.stdout, child.stderr];
  for (const stream of streams) stream.on('data', (chunk) => (output += chunk));
  const exited = once(child, 'close').then(([code]): number | null => code);

  return {
    exited,
    output: () => output,
    /** Resolves to the exit code. */
    signal(signal: NodeJS.Signals) {
      child.kill(signal);
      return exited;
    },
    prints(pattern: RegExp) {
      return new Promise<RegExpMatchArray>((resolve, reject) => {
        const check = () => {
          const match = output.match(pattern);
          if (match) resolve(match);
        };
        for (const stream of streams) stream.on('data', check);
        check();
        void exited.then(() => reject(new Error(`${args.join(' ')} ended early:\n${output}`)));
      });
    },
  };
}

/** The built `qanat` command. */
export function launchQanat(args: string[], env?: Environment) {
  return launch(process.execPath, [qanat, ...args], env);
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A Redis that keeps nothing on disk. Give the port of one that was stopped to restart it empty. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
  const server = launch(redisServerPath ?? 'redis-server', args);
  await server.prints(/Ready to accept connections/);
  return { port, url: `redis://127.0.0.1:${port}`, stop: () => server.signal('SIGKILL') };
}
