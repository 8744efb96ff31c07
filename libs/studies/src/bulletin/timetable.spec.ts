import { describe, expect, it } from '@jest/globals';
import { monthNumber } from '@qanat/hydro';
import fc from 'fast-check';
import { issueDueAt, issueOf, issuesAfter, lastPeriod, readableDay } from './timetable.js';

describe('a timetable', () => {
  // Esfand has 30 days in 1403 and 29 in 1404; Tehran is 3:30 ahead of UTC. Berlin's clocks skipped
  // 02:30 on 31 March 2024, and showed it twice on 27 October.
  it.each([
    ['gregorian', 5, '08:00', 'Asia/Tehran', '2023-12', '2024-01-05T04:30'],
    ['gregorian', 31, '08:00', 'UTC', '2024-01', '2024-02-29T08:00'],
    ['gregorian', 1, '00:15', 'Pacific/Kiritimati', '2023-12', '2023-12-31T10:15'],
    ['gregorian', 31, '02:30', 'Europe/Berlin', '2024-02', '2024-03-31T01:30'],
    ['gregorian', 27, '02:30', 'Europe/Berlin', '2024-09', '2024-10-27T00:30'],
    ['solar-hijri', 1, '08:00', 'Asia/Tehran', '1403-12', '2025-03-21T04:30'],
    ['solar-hijri', 31, '08:00', 'Asia/Tehran', '1403-11', '2025-03-20T04:30'],
    ['solar-hijri', 31, '08:00', 'Asia/Tehran', '1404-11', '2026-03-20T04:30'],
  ])(
    'on %s day %d at %s in %s issues %s at %s UTC',
    (calendar, day, time, timeZone, period, due) => {
      expect(issueOf({ calendar, day, time, timeZone }, period).dueAt).toEqual(new Date(`${due}Z`));
    },
  );

  it('takes every period in turn, in any calendar and zone, and finds it again from its time', () => {
    const timetables = fc.record({
      calendar: fc.constantFrom('gregorian', 'solar-hijri'),
      day: fc.oneof(fc.constantFrom(1, 31), fc.integer({ min: 1, max: 31 })),
      time: fc.constantFrom('00:00', '02:30', '12:00', '23:30'),
      timeZone: fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
    });
    const moments = fc.date({ min: new Date('2020'), max: new Date('2040'), noInvalidDate: true });
    const law = fc.property(timetables, moments, (timetable, moment) => {
      const [first, second] = issuesAfter(timetable, moment, 2);
      expect(first.dueAt.getTime()).toBeGreaterThan(moment.getTime());
      expect(first.dueAt - moment).toBeLessThan(32 * 86_400_000);
      expect(monthNumber(second.period) - monthNumber(first.period)).toBe(1);
      expect(issuesAfter(timetable, first.dueAt)).toEqual([second]);
      expect(issueDueAt(timetable, first.dueAt)).toEqual(first);
    });
    fc.assert(law, { seed: 1, numRuns: 150 });
  });

  it("ends a month by the zone's own clocks", () => {
    const timetable = { calendar: 'solar-hijri', day: 5, time: '08:00', timeZone: 'Asia/Tehran' };
    const midnight = new Date('2025-03-20T20:30Z');
    expect(lastPeriod(timetable, new Date(midnight - 1))).toBe('1403-11');
    expect(lastPeriod(timetable, midnight)).toBe('1403-12');
    expect(readableDay(timetable, midnight)).toBe('1 Farvardin 1404');
  });
});
