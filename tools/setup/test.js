// `npm test [-- jest arguments]`. The build comes first because threads, the command and the
// portal are tested as users run them.
import { constants, getPriority, setPriority } from 'node:os';
import { installAndBuild, startNode } from './workspace.js';

installAndBuild();
// A portal's computing threads run at this priority, and tests at a higher one would starve them.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
startNode([
  '--experimental-vm-modules',
  '--no-warnings',
  'node_modules/jest/bin/jest.js',
  ...process.argv.slice(2),
]).on('exit', (status) => process.exit(status ?? 1));
