import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { account, isOutOfReach } from './unprivileged.js';

export interface Programs {
  /** The home folder, by a path that the programs can follow. */
  home: string;
  /** Rejects with the program's complaints if it fails. */
  run(program: 'initdb' | 'pg_ctl', ...args: string[]): Promise<void>;
}

/** PostgreSQL's programs in `folder`, set up to work in `home`. */
export function programsIn(folder: string, home: string): Programs {
  // Below a private folder, "nobody" is given its home as an open descriptor: the rest stays shut.
  const byDescriptor =
    process.platform === 'linux' && isOutOfReach(realpathSync(path.dirname(home)));

  return {
    home: byDescriptor ? '/proc/self/fd/3' : home,
    async run(program, ...args) {
      const descriptors = byDescriptor ? [openSync(home, 'r')] : [];
      const child = spawn(path.join(folder, program), args, {
        ...account,
        cwd: folder,
        env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
        stdio: ['ignore', 'ignore', 'pipe', ...descriptors],
        // Out of reach of Ctrl-C, so that it is stopped in order.
        detached: process.platform !== 'win32',
      });
      descriptors.forEach((descriptor) => closeSync(descriptor));
      let complaints = '';
      child.stderr?.on('data', (chunk) => (complaints += chunk));
      const [status] = await once(child, 'exit');
      child.stderr?.destroy();
      if (status !== 0) throw new Error(`${program} failed: ${complaints.trim()}`);
    },
  };
}
