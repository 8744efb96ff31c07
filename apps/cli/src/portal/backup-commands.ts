import type { Command } from 'commander';
import type { Flags } from './settings.js';

export function addBackupCommands(program: Command): void {
  const command = (name: string, file: string) =>
    program
      .command(name)
      .argument('<file>', file)
      .option('--data-dir <dir>', 'the folder of the embedded database (QANAT_DATA_DIR)');

  command('backup', 'the backup to write')
    .description("Save all of a portal's data in one file; the portal may be in use")
    .option('--overwrite', 'replace the file if it exists')
    .action(async (file: string, flags: Flags & { overwrite?: boolean }) => {
      const { backUp } = await import('./backup.js');
      await backUp(file, flags);
    });

  command('restore', 'the backup to read')
    .description('Check a backup, and load it into a portal that is stopped')
    .option('--check', 'only check the backup')
    .option('--overwrite', 'replace the data that the portal has')
    .action(async (file: string, flags: Flags & { overwrite?: boolean; check?: boolean }) => {
      const { restore } = await import('./backup.js');
      await restore(file, flags);
    });
}
