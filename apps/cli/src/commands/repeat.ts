import { InputError } from '@qanat/stats';
import { findStudy } from '@qanat/studies';
import { readRunFile } from '@qanat/studies/node';
import type { Command } from 'commander';
import { addOutputFlags } from '../flags/common-flags.js';
import { openFile } from '../inputs/read-file.js';
import { deliverStudy } from '../output/deliver.js';
import { checkOutputFolder } from '../output/output-folder.js';
import { runWithProgress } from './run-with-progress.js';

export function addRepeatCommand(program: Command, args: string[]): void {
  const command = program
    .command('repeat')
    .description('Carry out a run of the portal again, with the same inputs, options and seed.')
    .argument('<file>', 'What "Download inputs and options" gives on the page of the run.');
  const outputSettings = addOutputFlags(command);

  command.action(async (path: string) => {
    const settings = outputSettings();
    if (settings.out !== undefined) await checkOutputFolder(settings.out);
    const file = await openFile(path);
    async function repeat() {
      const run = readRunFile(new TextDecoder().decode(file.bytes));
      return runWithProgress({ ...run, threads: settings.threads }, path);
    }
    // An option at fault is in the file, and has no flag here.
    const report = await repeat().catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.code, error.message, { file: path });
    });
    const files = [{ label: 'Run', file }];
    await deliverStudy(findStudy(report.kind), report, settings, { args, files });
  });
}
