import { expect, it } from '@jest/globals';
import path from 'node:path';
import { z } from 'zod';
import { workspaceWith } from '../testing/qanat.js';
import { loadInputs } from './load-inputs.js';
import { readOptionFiles } from './option-files.js';

const { folder } = workspaceWith({
  'wind.csv': 'date,wind,note\n2001-01-01,2,7\n2001-01-02,3,8\n2001-01-03,4,9\n',
  'outline.json': '\uFEFF{"name":"رود"}',
});

it('leaves an optional first slot empty when the file is for a later one', async () => {
  const inputs = ['tmax', 'wind'].map((variable) => ({
    role: variable,
    variable,
    accepts: ['series'],
    optional: true,
  }));
  const request = {
    file: path.join(folder, 'wind.csv'),
    reading: {},
    furtherFiles: {},
    options: {},
  };
  const loaded = await loadInputs({ inputs, options: z.strictObject({}) }, request);
  expect(loaded.inputs).toMatchObject({ tmax: [], wind: [{ name: 'wind' }] });
});

it('reads the file that an option names, and refuses one that is not there', async () => {
  const schema = z.strictObject({
    outline: z.string().meta({ fileTypes: ['.json'] }),
    title: z.string(),
  });
  const read = (name) => readOptionFiles(schema, { outline: path.join(folder, name), title: name });
  expect((await read('outline.json')).options).toEqual({
    outline: '{"name":"رود"}',
    title: 'outline.json',
  });
  await expect(read('none.json')).rejects.toMatchObject({ code: 'UNREADABLE_FILE' });
});
