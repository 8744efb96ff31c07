import { expect, it } from '@jest/globals';
import { createLogger } from './logger.js';

it("logs an error's message, code and cause, and no password that it carries", () => {
  const lines = [];
  const cause = Object.assign(new Error('No answer from redis://:hunter@2@cache:6379'), {
    code: 'ETIMEDOUT',
    command: { name: 'auth', args: ['hunter@2'] },
  });
  const logger = createLogger('info', { write: (line) => lines.push(line) });
  logger.warn({ err: new Error('A chore failed', { cause }) }, 'Queue fault');

  expect(JSON.parse(lines[0]).err).toMatchObject({
    message: 'A chore failed',
    cause: { message: 'No answer from redis://:***@cache:6379', code: 'ETIMEDOUT' },
  });
  expect(lines[0]).not.toContain('hunter');
});
