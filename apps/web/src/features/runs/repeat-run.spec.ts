import { describe, expect, it } from '@jest/globals';
import { canRepeat, repeatRun } from './repeat-run';

const run = {
  id: 'first',
  study: 'flood',
  options: { copula: 'gumbel', rotation: 180, seed: 7 },
  inputs: [{ role: 'flow', seriesId: 'river', version: 2, eventSetId: null }],
};

describe('repeating a run', () => {
  it('keeps the versions and the seed, and unsets what the patch makes null', () => {
    expect(repeatRun(run, { copula: 'frank', rotation: null })).toEqual({
      study: 'flood',
      parentId: 'first',
      inputs: { flow: [{ seriesId: 'river', version: 2 }] },
      options: { copula: 'frank', seed: 7 },
    });
  });

  it('is impossible once an input is deleted', () => {
    expect(canRepeat(run)).toBe(true);
    expect(canRepeat({ ...run, inputs: [{ seriesId: null, eventSetId: null }] })).toBe(false);
  });
});
