import config from './jest.config.js';

export default {
  ...config,
  testMatch: ['**/src/**/*.slow.spec.ts'],
  testPathIgnorePatterns: ['node_modules'],
};
