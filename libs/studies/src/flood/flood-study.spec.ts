import { describe, expect, it } from '@jest/globals';
import { syntheticRiver } from '@qanat/sample-data';
import { expectClose } from '@qanat/testing';
import { runStudy } from '../study/index.js';
import { floodStudy } from './flood-study.js';

const river = syntheticRiver({ years: 30, seed: 4 });
const run = (input, options = {}) =>
  runStudy(floodStudy, { record: [input] }, { bootstrap: 0, ...options });

describe('the flood study', () => {
  it('fits the complete annual floods and opens with the design flood', async () => {
    const report = await run(river);
    const { events, observations, design, margins } = report.result;
    expect(observations.x).toEqual(events.filter((e) => e.complete).map((e) => e.peak));
    // An OR design flood is at least the 100-year value of each trait alone.
    const level = margins[0].fits[0].returnLevels.find(({ period }) => period === 100);
    expect(design.event.x).toBeGreaterThan(level.value);
    expect(floodStudy.present(report).findings[0]).toMatch(/design for peak [\d,.]+ m³\/s/);
  });

  it('counts time in years, not events, for peaks over a threshold', async () => {
    const { result } = await run(river, { perYear: 3, marginX: 'gpd' });
    expectClose(result.model.interarrivalYears, 1 / 3, { relative: 0.02 });
    expect(result.model.margins[0].parameters.location).toBe(result.threshold);
    const outdone = (e) => e.peak > contour.event.x || e.volume > contour.event.y;
    const contour = result.contours.find(({ kind, period }) => kind === 'or' && period === 2);
    // About 15 in 30 years; three Poisson standard errors either way.
    expectClose(result.events.filter(outdone).length, 15, { absolute: 11 });
  });

  it('gives the same model from its own table of floods', async () => {
    const report = await run(river, { columns: ['peak', 'baseTime'] });
    const [{ table, exclusions }] = floodStudy.products(report).events;
    const kept = (values) => values.filter((_, row) => exclusions[row] === null);
    const again = await run(
      {
        ...{ ...table, starts: kept(table.starts), ends: kept(table.ends) },
        columns: table.columns.map((column) => ({ ...column, values: kept(column.values) })),
      },
      { columns: ['peak', 'base time'] },
    );
    expect(again.result.model).toEqual(report.result.model);
    expect(floodStudy.present(again).title).toBe('Peak and base time together');
  });

  it('turns to peaks over a threshold for a short record, and refuses a very short one', async () => {
    const short = await run(syntheticRiver({ years: 7, seed: 4 }));
    expect(short.warnings.map(({ code }) => code)).toContain('SWITCHED_TO_THRESHOLD');
    await expect(run(syntheticRiver({ years: 3, seed: 4 }))).rejects.toThrow(/at least 10/);
  });
});
