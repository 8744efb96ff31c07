import { expect, it } from '@jest/globals';
import { Command } from 'commander';
import { z } from 'zod';
import { addSchemaFlags } from './schema-flags.js';

const options = z.strictObject({
  wetAbove: z.number().default(0),
  at: z.tuple([z.number(), z.number()]).optional(),
  windows: z.array(z.int()).default([1, 3]),
  index: z.array(z.enum(['spi', 'jdi-gaussian'])).optional(),
  columns: z.array(z.string()).optional(),
  rotation: z.literal([0, 90]).optional(),
  limit: z.union([z.number(), z.literal('none')]).default(3.09),
  cap: z.number().nullable().default(1),
  calibration: z.string().optional(),
  pooling: z.boolean().default(true),
  searchOnly: z.boolean().default(false),
});

it.each([
  ['', {}],
  ['--wet-above -1.5e1', { wetAbove: -15 }],
  ['--at -3,.5', { at: [-3, 0.5] }],
  ['--windows 1,6 --windows 12', { windows: [1, 6, 12] }],
  ['--index SPI,jdi-gaussian', { index: ['spi', 'jdi-gaussian'] }],
  ['--columns 40706,b', { columns: ['40706', 'b'] }],
  ['--columns ["a,b","c"]', { columns: ['a,b', 'c'] }],
  ['--rotation 0', { rotation: 0 }],
  ['--limit none --cap none', { limit: 'none', cap: null }],
  ['--limit 2 --calibration 1981', { limit: 2, calibration: '1981' }],
  ['--no-pooling --search-only', { pooling: false, searchOnly: true }],
  ['--wet-above 0x10', { wetAbove: '0x10' }],
  ['--wet-above=', { wetAbove: '' }],
])('reads "%s"', (line, expected) => {
  const command = new Command().exitOverride();
  const given = addSchemaFlags(command, options);
  command.parse(line.split(' ').filter(Boolean), { from: 'user' });
  expect(given()).toEqual(expected);
});
