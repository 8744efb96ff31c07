import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const swc = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));

export default {
  roots: ['<rootDir>/libs', '<rootDir>/apps', '<rootDir>/tools'],
  testMatch: ['**/src/**/*.spec.ts'],
  // Files that take minutes: `npm run test:slow` runs them.
  testPathIgnorePatterns: ['node_modules', '\\.slow\\.spec\\.ts$'],
  modulePathIgnorePatterns: ['/\\.next/'],
  testEnvironment: 'node',
  testEnvironmentOptions: { customExportConditions: ['@qanat/source', 'node'] },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { ...swc, swcrc: false }] },
  reporters: ['default', '<rootDir>/tools/setup/summary-reporter.js'],
  // No test asserts a duration: this only ends one that hangs.
  testTimeout: 480_000,
  // Jest's default leaves a core free, which on two cores means one test file at a time.
  maxWorkers: Math.min(4, availableParallelism()),
  workerIdleMemoryLimit: '1GB',
};
