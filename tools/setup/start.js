// `npm start [-- flags of qanat serve]`. The portal runs in this very process, so that signals
// reach it directly.
import { installAndBuild } from './workspace.js';

installAndBuild();
process.argv.splice(2, 0, 'serve');
await import('../../bin/qanat.js');
