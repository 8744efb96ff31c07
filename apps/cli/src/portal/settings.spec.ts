import { describe, expect, it } from '@jest/globals';
import { readSettings } from './settings.js';

describe('readSettings', () => {
  it('listens on loopback by default, and takes an empty variable as unset', () => {
    expect(readSettings({}, { PORT: '', REDIS_URL: '' })).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      redisUrl: undefined,
    });
  });

  it('prefers a flag to the environment', () => {
    const settings = readSettings({ port: '81' }, { PORT: '82', QANAT_THREADS: '3' });
    expect(settings).toMatchObject({ port: 81, threads: 3 });
  });

  it.each([
    [{ port: 'eighty' }, {}, '--port is not valid. Give a whole number from 0 to 65535.'],
    [{}, { PORT: '70000' }, 'PORT is not valid. Give a whole number from 0 to 65535.'],
    [{ dataDir: '' }, {}, '--data-dir is not valid'],
    [{}, { DATABASE_URL: 'mysql://db/qanat' }, 'DATABASE_URL is not valid. Write it like'],
    [{}, { PUBLIC_URL: 'qanat.example.org' }, 'PUBLIC_URL is not valid. Write it like'],
    [{}, { PUBLIC_URL: 'https://example.org/qanat' }, 'no path'],
  ])('refuses %j %j', (flags, environment, message) => {
    expect(() => readSettings(flags, environment)).toThrow(message);
  });
});
