import type { Command } from 'commander';
import { addBackupCommands } from './backup-commands.js';
import type { Flags } from './settings.js';

const dataFolderFlag = [
  '--data-dir <dir>',
  'the folder of the embedded database (QANAT_DATA_DIR)',
] as const;

function withWorkerFlags(command: Command): Command {
  return command
    .option(...dataFolderFlag)
    .option('--threads <n>', 'threads for each run (QANAT_THREADS; default: all cores)')
    .option(
      '--concurrency <n>',
      'short runs at a time, and as many long ones (QANAT_CONCURRENCY; default: 2)',
    );
}

/** The server's code is loaded only when one of these commands runs. */
export function addPortalCommands(program: Command): void {
  const serveCommand = program
    .command('serve')
    .description('Start the portal: database, API, web app and a worker')
    .option('--port <n>', 'the port to listen on; 0 takes a free one (PORT; default: 3000)')
    .option('--host <address>', 'the address to listen on (HOST; default: 127.0.0.1)');
  withWorkerFlags(serveCommand)
    .option('--dev', 'reload pages when their source changes')
    .option('--no-web', 'serve the API only')
    .option('--no-worker', 'leave runs to separate `qanat worker` processes')
    .action(async (flags: Flags & { dev?: boolean; web: boolean; worker: boolean }) => {
      const { serve } = await import('./serve.js');
      await serve(flags, flags);
    });

  addBackupCommands(program);

  const workerCommand = program.command('worker').description("Carry out a portal's runs");
  withWorkerFlags(workerCommand).action(async (flags: Flags) => {
    const { work } = await import('./work.js');
    await work(flags);
  });

  program
    .command('reset-password')
    .description('Give an account of a running portal a new password, and enable it')
    .argument('<email>', "the account's address")
    .option(...dataFolderFlag)
    .action(async (email: string, flags: Flags) => {
      const { resetPassword } = await import('./reset-password.js');
      await resetPassword(email, flags);
    });
}
