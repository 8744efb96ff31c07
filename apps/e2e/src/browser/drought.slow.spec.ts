import { expect, it } from '@jest/globals';
import { seriesToCsv, syntheticOutline, syntheticRegion } from '@qanat/sample-data';
import { describeWith, sharedPath } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import { createProject, importFile, waitForRun } from '../testing/index.js';
import {
  button,
  choose,
  download,
  dropFiles,
  expectAccessible,
  heading,
  link,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

const picture = (page, name: string | RegExp) => page.getByRole('img', { name, exact: true });

describeWith('chromium', 'drought in the browser', () => {
  const portal = usePortalInBrowser();

  it('leads from the map of a region through time to a station', async () => {
    const gauges = syntheticRegion({ stations: 3, seed: 7 }).map((series, i) => ({
      ...series,
      name: `G${i}`,
    }));
    const names = ['<b>خوی</b>', 'Middle', 'South'];
    const rows = gauges.map(({ name, station }, i) => [
      name,
      names[i],
      station.latitude,
      station.longitude,
      900,
    ]);
    const client = await portal.signUp();
    const project = await createProject(client);
    const { series } = await importFile(client, project, 'rain.csv', seriesToCsv(gauges));
    await importFile(
      client,
      project,
      'stations.csv',
      ['id,name,latitude,longitude,elevation', ...rows].join('\n'),
    );
    const { id } = await client.post(`${project}/runs`, {
      study: 'drought',
      inputs: { rain: series.map((one) => ({ seriesId: one.id })) },
      options: { outline: syntheticOutline(), bootstrap: 20 },
    });
    await waitForRun(client, project, id);

    const page = await portal.open(`${project}/studies/${id}`, client);
    page.setDefaultTimeout(60_000);
    expect(await waitForAnswer(page)).toMatch(/In December 2024, \d+% of the synthetic basin/);
    await picture(page, 'Gaussian JDI in December 2024').waitFor();
    await page
      .getByRole('table', { name: 'Districts in December 2024' })
      .getByText('North-west')
      .waitFor();
    await link(page, names[0]).waitFor();
    await expectAccessible(page);

    await choose(page, 'Index', 'SPI-12');
    await choose(page, 'Classes', /^US Drought Monitor/);
    await button(page, 'Previous month').click();
    await picture(page, 'SPI-12 in November 2024').getByText('D4 Exceptional drought').waitFor();
    await page.getByRole('slider', { name: 'Month' }).press('Home');
    await picture(page, 'SPI-12 in January 1980').waitFor();
    const explorer = page.getByRole('region', { name: 'Drought over the region' });
    expect(await explorer.getByRole('definition').last().innerText()).toBe('100%');

    await button(page, 'Export').click();
    const points = await download(page, page.getByRole('menuitem', { name: /GeoJSON/ }));
    expect(JSON.parse(points).features.map(({ properties }) => properties.name)).toEqual(names);
    await page.getByRole('tab', { name: 'History' }).click();
    await picture(page, 'Months in drought').waitFor();

    await explorer.locator('[data-tooltip="Middle: No data"]').click();
    await page.getByText(/Gaussian JDI at Middle was/).waitFor();
    await heading(page, 'SPI at every window').waitFor();
    await page.getByRole('table', { name: 'Droughts', exact: true }).waitFor();
    await expectAccessible(page);
    const evidence = {
      Recovery: 'Rain needed to recover',
      'Return periods': /^Next drought within/,
      'Joint models': 'Copulas of all three',
      Indices: 'Kendall function of the windows',
    };
    for (const [tab, title] of Object.entries(evidence)) {
      await page.getByRole('tab', { name: tab }).click();
      await heading(page.getByRole('tabpanel'), title).first().waitFor();
      expect(await page.getByRole('main').innerText()).not.toMatch(/NaN|undefined|\.\d{7}/);
    }
  });

  describeWith('shared', 'with the Iranian network', () => {
    it('goes from upload to the map', async () => {
      const client = await portal.signUp();
      const project = await createProject(client);
      const page = await portal.open(`${project}/records/import`, client);
      const names = ['', '-stations', '-tmax', '-tmin'].map((end) => `iran-synoptic${end}.csv`);
      const files = names.map((name) => [name, readFileSync(sharedPath('data/monthly', name))]);
      await dropFiles(page, Object.fromEntries(files));
      // Only the rain file has nothing that says what it holds.
      await button(page.getByRole('region', { name: names[0] }), 'Precipitation').click();
      await button(page, 'Import 4 files').click();
      await heading(page, `Imported ${names[3]}`).waitFor();

      await page.goto(`${project}/studies/new`);
      await page.getByRole('main').getByText('Drought', { exact: true }).click();
      await page.getByLabel('Indices only').check();
      await button(page, 'Run the study').click();
      expect(await waitForAnswer(page)).toMatch(/of Iran was in drought[^]*2008, 2000, 2001/);
      await choose(page, 'Index', 'SPEI-12');
      await picture(page, 'SPEI-12 in December 2017')
        .locator('[data-tooltip^="Zabol: −"]')
        .waitFor();
    });
  });
});
