import { describeInputError, InputError } from '@qanat/stats';
import { studies } from '@qanat/studies';
import { Command, CommanderError } from 'commander';
import { addInspectCommand } from './commands/inspect.js';
import { addRepeatCommand } from './commands/repeat.js';
import { addStudyCommand } from './commands/study.js';
import { flagName } from './flags/schema-flags.js';
import { addPortalCommands } from './portal/commands.js';
import { version } from './version.js';

const BAD_INPUT = 2;

function pointToHelp(command: Command, words: string): void {
  command.showHelpAfterError(`Run "${words} --help" to see how it is used.`);
  for (const child of command.commands) pointToHelp(child, `${words} ${child.name()}`);
}

function createProgram(args: string[]): Command {
  const program = new Command('qanat')
    .description('How rare is a flood, drought or storm when its traits are taken together?')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'qanat:')) });
  addPortalCommands(program);
  addInspectCommand(program, args);
  for (const study of studies) addStudyCommand(program, study, args);
  addRepeatCommand(program, args);
  pointToHelp(program, 'qanat');
  return program;
}

/** The place, the cause and the cure on one line, with the flag at fault. */
function explain(error: InputError): string {
  const { option, file } = error.place;
  const message = describeInputError(error).replace(/\p{Cc}+/gu, ' ');
  if (option === undefined) return message;
  return file ? `${message} (See ${flagName(option)}.)` : `${flagName(option)}: ${message}`;
}

/** A reader that has seen enough, such as `head`, closes the pipe. That is no fault. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`qanat: The output could not be written: ${error.message}.\n`);
  process.exitCode = BAD_INPUT;
}

/** Sets the exit code rather than exit, which would cut short the output waiting in a pipe. */
export async function runCommand(args: string[]): Promise<void> {
  process.stdout.on('error', ignoreClosedPipe);
  try {
    await createProgram(args).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    } else if (error instanceof InputError) {
      process.stderr.write(`qanat: ${explain(error)}\n`);
      process.exitCode = BAD_INPUT;
    } else {
      throw error;
    }
  }
}
