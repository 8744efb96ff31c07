// `npm run build`, and the last step of every install.
import { build, installBuildTools, markInstalled } from './workspace.js';

if (process.env.npm_lifecycle_event === 'prepare') {
  installBuildTools();
  markInstalled();
}
build();
