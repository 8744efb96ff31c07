import { describe, expect, it } from '@jest/globals';
import { syntheticRainGauge } from '@qanat/sample-data';
import { mean } from '@qanat/stats';
import { expectClose } from '@qanat/testing';
import { runStudy } from '../study/index.js';
import { stormEventsStudy, stormsStudy } from './index.js';

const gauge = syntheticRainGauge({ years: 6 });

describe('the storm studies', () => {
  it('count storms over the time observed, and exclude those at a gap', async () => {
    const values = gauge.values.slice().fill(NaN, 0, 8766);
    values[8766] = 50;
    const report = await runStudy(stormEventsStudy, { record: [{ ...gauge, values }] });
    const { events, meanInterarrivalYears } = report.result;
    expectClose(meanInterarrivalYears * events.length, 5, { absolute: 1e-9 });
    expect(events[0]).toMatchObject({ start: '2006-10-01T06:00', complete: false });
    expect(stormEventsStudy.products(report).events[0].exclusions[0]).toContain('gap');
    expect(stormEventsStudy.present(report).findings[0]).toContain('in 5 years');
  });

  it('name the stored storms by their least depth', async () => {
    const report = await runStudy(stormEventsStudy, { record: [gauge] }, { minDepth: 20 });
    const [{ table }] = stormEventsStudy.products(report).events;
    expect(table.name).toBe(`Storms of ${gauge.name}, 20 mm or more`);
  });

  it('say so when no storm is deep enough', async () => {
    const run = runStudy(stormEventsStudy, { record: [gauge] }, { minDepth: 1500 });
    await expect(run).rejects.toThrow('Lower the minimum depth');
  });

  it('draw possible storms, in whole hours and with the observed share of no dry hour', async () => {
    const options = { bootstrap: 0, simulate: 3000, families: ['gaussian', 'gumbel', 'frank'] };
    const report = await runStudy(stormsStudy, { record: [gauge] }, options);
    const { events, intervalColumns, checks, tau } = report.result;
    expect(intervalColumns).toEqual(expect.arrayContaining(['wetHours', 'dryHours']));
    const [{ content }] = stormsStudy.exports(report)[0].files();
    const drawn = content
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    const impossible = drawn.filter(
      ([depth, peak, wet, dry]) =>
        peak > depth ||
        peak * wet < depth - 1e-4 ||
        wet % 1 > 0 ||
        dry % 1 > 0 ||
        dry > 6 * (wet - 1),
    );
    expect([drawn.length, impossible]).toEqual([3000, []]);
    const unbroken = mean(events.map(({ dryHours }) => Number(dryHours === 0)));
    expectClose(mean(drawn.map((storm) => Number(storm[3] === 0))), unbroken, { absolute: 0.04 });
    expectClose(mean(drawn.map(([depth]) => depth)), mean(events.map(({ depth }) => depth)), {
      relative: 0.1,
    });
    tau
      .flat()
      .forEach((value, i) => expectClose(checks.simulatedTau.flat()[i], value, { absolute: 0.08 }));
    expect(stormsStudy.present(report).sections.map(({ id }) => id)).toContain('storms');
  });
});
