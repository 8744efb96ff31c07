import { describe, expect, it } from '@jest/globals';
import { confine, moveWindow } from './time-window';

describe('a time window', () => {
  const whole = [0, 1000];

  it('keeps its length when it is panned against an end of the record', () => {
    expect(confine(moveWindow([700, 900], { pan: 1 }), whole, 10)).toEqual([800, 1000]);
    expect(confine(moveWindow([100, 300], { pan: -1 }), whole, 10)).toEqual([0, 200]);
  });

  it('zooms about its middle, between the narrowest length and the whole record', () => {
    expect(moveWindow([200, 600], { zoom: 0.5 })).toEqual([300, 500]);
    expect(confine([500, 502], whole, 10)).toEqual([496, 506]);
    expect(confine(moveWindow([200, 600], { zoom: 4 }), whole, 10)).toEqual(whole);
  });
});
