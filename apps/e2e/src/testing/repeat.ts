import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Client } from './client.js';
import { temporaryFolder } from './portal.js';
import { launchQanat } from './processes.js';

/** Does what a run's report says to do to repeat it, and returns the `result.json` that comes of it. */
export async function repeatAsReported(client: Client, runAddress: string) {
  const report: string = await client.get(`${runAddress}/report.html`);
  const [, fileName] = report.match(/<pre>qanat repeat (\S+) --out results</);
  const download = await client.fetch('GET', `${runAddress}/run.json`);
  const [, savedAs] = download.headers.get('content-disposition').match(/filename="?([^"]+)/);

  const folder = await temporaryFolder();
  try {
    await writeFile(path.join(folder, savedAs), await download.text());
    const command = launchQanat([
      'repeat',
      path.join(folder, fileName),
      '--out',
      path.join(folder, 'results'),
    ]);
    if ((await command.exited) !== 0) throw new Error(command.output());
    return JSON.parse(await readFile(path.join(folder, 'results/result.json'), 'utf8'));
  } finally {
    await rm(folder, { recursive: true });
  }
}
