import { expect, it } from '@jest/globals';
import { describeWith, sharedPath } from '@qanat/testing';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { createProject } from '../testing/index.js';
import {
  button,
  choose,
  dropFiles,
  field,
  link,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

describeWith('chromium', 'synthetic rainfall in the browser', () => {
  const portal = usePortalInBrowser();

  describeWith('shared', 'on the Trentino network', () => {
    it('goes from upload to the scorecard, a download and saved series', async () => {
      const client = await portal.signUp();
      const project = await createProject(client);
      const page = await portal.open(`${project}/records/import`, client);
      const record = readFileSync(sharedPath('data/daily-network/trentino.csv'), 'utf8');
      await dropFiles(page, { 'trentino-precipitation.csv': record });
      await button(page, 'Import').click();
      await link(page, 'Set up a study').click();
      await page.getByText('Synthetic daily rainfall', { exact: true }).first().click();
      await choose(page, 'Model', /^Published/);
      await field(page, 'Replicates').fill('3');
      await page.getByText('3 synthetic records of 30 years at 36 gauges').waitFor();
      await button(page, 'Run the study').click();

      expect(await waitForAnswer(page)).toMatch(
        /of 8 main checks.*longest dry spell \(\d+% too low\)/,
      );
      const scorecard = await page.getByRole('table', { name: 'Main checks' }).innerText();
      expect(scorecard).toMatch(/Mean annual total \(mm\)\s+(Pass|Fail.*?)\s+1,057/);

      await button(page, 'Export').click();
      const [zip] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('menuitem', { name: /^3 synthetic records/ }).click(),
      ]);
      const files = unzipSync(readFileSync(await zip.path()));
      expect(Object.keys(files)).toEqual([1, 2, 3].map((n) => `replicates/00${n}.csv`));
      const [header, ...rows] = strFromU8(files['replicates/002.csv']).trim().split('\n');
      expect(header.split(',').sort()).toEqual(record.split('\n')[0].split(',').sort());
      expect(rows).toHaveLength(10_957);

      await button(page, 'Save a replicate as series').click();
      await field(page.getByRole('dialog'), 'Replicate').fill('2');
      await button(page, 'Save to the project').click();
      await page.getByText('36 records were added to the project.').waitFor();
      const all = await client.get(`${project}/series`);
      const saved = all.find(
        ({ name }) => name === `${header.split(',')[1]}, synthetic replicate 2`,
      );
      expect(saved.origin).toBe('synthetic');
      expect(saved.summary.max).toBe(Math.max(...rows.map((row) => Number(row.split(',')[1]))));
    });
  });
});
