import { describe, expect, it } from '@jest/globals';
import { readRunFile, writeRunFile } from './run-file.js';

/** Version 1, which every later Qanat must read. */
const stored = `{"format":"qanat-run","version":1,"study":"joint","options":{"seed":7},"inputs":[
{"role":"data","input":{"kind":"series","name":"Weir","unit":"m³/s","variable":"discharge","step":"15min","calendar":"gregorian","start":"2001-03-04T07:15","values":[0.30000000000000004,null],"station":{"id":"7","name":"Khoy","latitude":38.5,"longitude":45,"elevation":null}}},
{"role":"data","input":{"kind":"events","name":"Floods","columns":[{"name":"peak","unit":null,"values":[1e-7,2]}],"starts":["2001","2002"],"ends":null,"meanInterarrivalYears":1.25}}
]}
`;

describe('the file of a run', () => {
  it('keeps every digit, and gaps as gaps', () => {
    const { study, options, inputs } = readRunFile(stored);
    expect([study, options]).toEqual(['joint', { seed: 7 }]);
    expect(inputs.data[0].values).toEqual(Float64Array.of(0.1 + 0.2, NaN));
    expect(inputs.data[1].columns[0].values).toEqual(Float64Array.of(1e-7, 2));
  });

  it('is written as it was read', async () => {
    const run = readRunFile(stored);
    let text = '';
    const entries = run.inputs.data.map((input) => ({ role: 'data', input }));
    for await (const piece of writeRunFile(run, entries)) text += piece;
    expect(text).toBe(stored);
  });

  it.each([
    ['an empty file', '', /not the file of a run/],
    ['a broken download', stored.slice(0, -10), /only a part/],
    ['a result', '{"kind":"flood","version":1}', /not the file of a run/],
    ['a later format', stored.replace('"version":1', '"version":2'), /Upgrade/],
    ['a step of nothing', stored.replace('15min', '0min'), /inputs\[0\]\.input\.step/],
    ['text among values', stored.replace('1e-7', '"x"'), /columns\[0\]\.values\[0\]/],
    ['columns of two lengths', stored.replace('1e-7,', ''), /damaged at inputs\[1\]/],
  ])('is refused if it is %s', (_, text, message) => {
    expect(() => readRunFile(text)).toThrow(message);
  });
});
