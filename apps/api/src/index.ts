export { recoverAccount } from './accounts/passwords.js';
export type { ApiSettings } from './settings.js';
export { startApi } from './start-api.js';
