export * from './client.js';
export * from './portal.js';
export * from './processes.js';
export * from './records.js';
export * from './mail-server.js';
export * from './bulletins.js';
export * from './long-runs.js';
export * from './repeat.js';
