import { expect, it } from '@jest/globals';
import { seriesToCsv, syntheticRainGauge } from '@qanat/sample-data';
import { describeWith, sharedPath } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import {
  button,
  download,
  dropFiles,
  expectAccessible,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

describeWith('chromium', 'from hourly rain to a storm model', () => {
  const portal = usePortalInBrowser();

  async function studyStorms(content: string | Buffer) {
    const page = await portal.open('/', await portal.signUp());
    page.setDefaultTimeout(170_000);
    await dropFiles(page, { 'rain.csv': content });
    await button(page, 'Import').click();
    await button(page, 'Run storm model').click();
    expect(await waitForAnswer(page)).toContain('all 12 D-vine orders');
    await page.getByRole('img', { name: 'The trees of the vine' }).waitFor();
    return page;
  }

  it('shows the ranking, the checks and a calculator that answers', async () => {
    const page = await studyStorms(
      seriesToCsv([{ ...syntheticRainGauge({ years: 3 }), name: 'precipitation' }]),
    );
    await page.getByRole('cell', { name: 'D-vine, greedy' }).first().waitFor();

    const periods = page.getByRole('table', { name: 'Return periods', exact: true });
    await periods.getByRole('row', { name: /^AND/ }).waitFor();
    for (const name of [/^Max intensity/, 'Wet hours', 'Dry hours']) {
      await page.getByRole('textbox', { name }).fill('');
    }
    await page.getByRole('textbox', { name: /^Depth/ }).fill('60');
    await periods.getByRole('row', { name: /Depth above 60 mm/ }).waitFor();
    expect(await periods.getByRole('row').count()).toBe(2);

    const held = page.getByRole('textbox', { name: 'Value held fixed' });
    await held.fill('-5');
    await page.getByText('does not reach −5').waitFor();
    await held.fill('25');
    await page.getByRole('table', { name: 'Storms with depth 25 mm' }).waitFor();
    const [, ...storms] = (await download(page, button(page, 'Download these storms')))
      .trim()
      .split('\n');
    expect(new Set(storms.map((line) => line.split(',')[0]))).toEqual(new Set(['25']));
    await expectAccessible(page);

    await page.getByRole('tab', { name: 'Checks' }).click();
    await page.getByRole('img', { name: 'Observed against simulated' }).waitFor();
  });

  describeWith('shared', 'of a real record', () => {
    it.each(['philadelphia-airport', 'climatol-anonymous', 'potsdam'])('%s', async (name) => {
      const page = await studyStorms(readFileSync(sharedPath('data', 'hourly', `${name}.csv`)));
      expect(await waitForAnswer(page)).toContain('Rosenblatt test');
    });
  });
});
