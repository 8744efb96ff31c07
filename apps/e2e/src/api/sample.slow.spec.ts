import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  repeatAsReported,
  signUp,
  startPortal,
  waitForReport,
  waitForRun,
} from '../testing/index.js';

describe('the sample project', () => {
  let portal, owner, sample, project;

  beforeAll(async () => {
    portal = await startPortal();
    owner = await signUp(portal);
    sample = await owner.post('/projects/sample');
    project = `/projects/${sample.id}`;
  });
  afterAll(() => portal?.stop());

  it('says that it is synthetic', () => {
    expect(sample).toMatchObject({ isSample: true, name: expect.stringMatching(/synthetic/) });
  });

  it('has runs that all succeed', async () => {
    const runs = await owner.get(`${project}/runs`);
    expect(runs.length).toBeGreaterThan(0);
    for (const { id } of runs) {
      expect(await waitForRun(owner, project, id)).toMatchObject({
        status: 'succeeded',
        error: null,
      });
    }
  });

  it('has runs that the command repeats to the last digit', async () => {
    for (const { id } of await owner.get(`${project}/runs`)) {
      await waitForRun(owner, project, id);
      const address = `${project}/runs/${id}`;
      expect(await repeatAsReported(owner, address)).toEqual(
        await owner.get(`${address}/result.json`),
      );
    }
  });

  it('has a region, a paused schedule and a bulletin', async () => {
    const [{ districts, stationIds }] = await owner.get(`${project}/regions`);
    expect([districts.length, stationIds.length]).toEqual([4, 14]);
    expect(await owner.get(`${project}/schedules`)).toMatchObject([{ paused: true }]);
    const [{ id }] = await owner.get(`${project}/reports`);
    expect((await waitForReport(owner, project, id)).headline).toMatch(
      /^In December 2024, \d+% of Synthetic Basin/,
    );
    expect((await owner.get(`${project}/reports/${id}/presentation`)).warnings).toEqual([]);
  });
});
