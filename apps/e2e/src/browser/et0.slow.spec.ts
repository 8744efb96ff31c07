import { expect, it } from '@jest/globals';
import { SYNTHETIC_DESERT, seriesToCsv, syntheticWeather } from '@qanat/sample-data';
import { describeWith, expectClose, readReference, sharedPath } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import { createProject } from '../testing/index.js';
import {
  button,
  choose,
  download,
  dropFiles,
  expectAccessible,
  field,
  link,
  openSection,
  startAnotherRun,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

const pickStudy = (page, title) =>
  page.getByRole('radio', { name: new RegExp(`^${title}`) }).check();

async function runAndRead(page) {
  await startAnotherRun(page, button(page, 'Run the study'));
  return waitForAnswer(page);
}

/** Uploads a weather file to a new project and computes its ET0. */
async function uploadToEt0(portal, content, { latitude, elevation, windHeight = 2 }, humidity?) {
  const client = await portal.signUp();
  const project = await createProject(client);
  const page = await portal.open(`${project}/records/import`, client);
  await dropFiles(page, { 'weather.csv': content });
  await button(page, 'Import').click();
  await link(page, 'Set up a study').click();
  await pickStudy(page, 'Reference evapotranspiration');
  await field(page, /^Latitude/).fill(String(latitude));
  await field(page, /^Elevation/).fill(String(elevation));
  await field(page, /^Height of the anemometer/).fill(String(windHeight));
  if (humidity) {
    await button(page, /^Expert options/).click();
    await choose(page, 'Take humidity from', humidity);
  }
  return { client, page, answer: await runAndRead(page) };
}

async function setUpWindAndEt0(page, title) {
  await openSection(page, 'Studies');
  await link(page, 'New study').click();
  await pickStudy(page, title);
  for (const name of ['wind', 'ET0']) {
    await field(page, 'Search by name').fill(name);
    await page.getByRole('checkbox', { name }).first().check();
  }
}

async function setUpPrediction(page) {
  await setUpWindAndEt0(page, 'Estimate one variable');
  await choose(page, 'Variable to estimate', /ET0$/);
  // The box around a list of choices takes the click, not the input inside it.
  await page.getByRole('combobox', { name: 'Predictors' }).click({ force: true });
  await page.getByRole('option', { name: /wind$/ }).click();
  await page.keyboard.press('Escape');
}

describeWith('chromium', 'from weather to evapotranspiration and estimates', () => {
  const portal = usePortalInBrowser();

  it('computes ET0, estimates it from wind, follows the slider and fills a gap', async () => {
    const weather = syntheticWeather({ years: 4 });
    weather.tmin.values[40] = 55;
    const csv = seriesToCsv(Object.values(weather));
    const { page, answer } = await uploadToEt0(portal, csv, SYNTHETIC_DESERT);
    expect(answer).toMatch(/averages [\d,]+ mm a year/);
    await page.getByText(/Minimum temperature above the maximum.*2021-02-10/).waitFor();
    await expectAccessible(page);
    await button(page, 'Export').click();
    expect(await download(page, page.getByRole('menuitem'))).toContain('measured,mean,measured');

    await setUpPrediction(page);
    expect(await runAndRead(page)).toContain('A baseline wins: the calendar-month mean');
    const estimate = page.getByRole('status', { name: 'Estimate' });
    const usual = await estimate.innerText();
    await expectAccessible(page);
    await page.getByRole('slider', { name: /wind/ }).press('End');
    await estimate.filter({ hasNotText: usual }).waitFor();
    expect(parseFloat(await estimate.innerText())).toBeGreaterThan(parseFloat(usual));

    await startAnotherRun(page, button(page, 'Use Copula, margins by month'));
    expect(await waitForAnswer(page)).toContain('smaller than that of the best baseline');
    await button(page, /^Fill the gaps/).click();
    await button(page, 'Save to the project').click();
    await page.getByText(/ET0” is now at version 2/).waitFor();
  });

  describeWith('shared', 'on real weather', () => {
    const { stations } = readReference('et0.json');

    it.each(Object.keys(stations))('goes from %s to a study of wind and ET0', async (name) => {
      const content = readFileSync(sharedPath(`data/weather/${name}.csv`));
      // The reference passes over the dew point, and has totals only for years without a gap.
      const humidity = 'Maximum and minimum relative humidity';
      const { client, page } = await uploadToEt0(portal, content, stations[name], humidity);
      const run = new URL(page.url()).pathname.replace('/studies/', '/runs/');
      const { times, et0 } = (await client.get(`${run}/result.json`)).result;
      const { year: years, pm: totals } = stations[name].annualTotals;
      years.forEach((year, index) => {
        if (totals[index] === null) return;
        const days = et0.filter((_, day) => times[day].startsWith(String(year)));
        // Qanat also sets aside the few impossible values, which the reference keeps.
        expectClose(
          days.reduce((a, b) => a + b),
          totals[index],
          { relative: 0.002, label: year },
        );
      });

      await setUpWindAndEt0(page, 'Joint frequency');
      await choose(page, 'Time step', 'Months');
      expect(await runAndRead(page)).toContain('The rarest month on record');
      await page
        .getByText(/with the seasonal cycle and .* without it/)
        .first()
        .waitFor();
    });
  });
});
