import { expect, it } from '@jest/globals';
import { describeWith, sharedPath } from '@qanat/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { PASSWORD } from '../testing/index.js';
import {
  button,
  download,
  expectAccessible,
  field,
  heading,
  link,
  openSection,
  riverCsv,
  startAnotherRun,
  studyFloods,
  tabTo,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

async function returnPeriod(page, kind) {
  const row = page
    .getByRole('table', { name: 'Return periods', exact: true })
    .getByRole('row', { name: new RegExp(`^${kind} `) });
  return parseFloat((await row.getByRole('cell').innerText()).replaceAll(',', ''));
}

describeWith('chromium', 'from a new portal to flood return periods', () => {
  const portal = usePortalInBrowser();

  it('leads from the first account through an upload to contours and another copula', async () => {
    const page = await portal.open('/');
    await heading(page, 'Create the first account').waitFor();
    await expectAccessible(page);
    await field(page, 'Name').fill('Analyst');
    await field(page, 'Email').fill('analyst@example.org');
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Create account').click();
    await heading(page, 'Welcome to Qanat').waitFor();
    await expectAccessible(page);

    const { answer, contours } = await studyFloods(page, 'river.csv', riverCsv(40));
    expect(answer).toMatch(/100-year/);
    await expectAccessible(page);

    // The calculator starts at the design flood, which lies on the 100-year contour.
    expect(Math.abs((await returnPeriod(page, 'OR')) - 100)).toBeLessThanOrEqual(1);
    const peak = page.getByRole('textbox', { name: /^Peak/ });
    const typed = String(Math.round(Number(await peak.inputValue()) / 2));
    await peak.fill(typed);
    const [or, alone, and] = await Promise.all(
      ['OR', 'Peak alone', 'AND'].map((kind) => returnPeriod(page, kind)),
    );
    expect(or).toBeLessThan(50);
    expect(or).toBeLessThanOrEqual(alone);
    expect(and).toBeGreaterThan(100);
    await contours.click();
    expect(await peak.inputValue()).not.toBe(typed);

    await page.getByRole('tab', { name: 'Copula' }).click();
    const use = button(page.getByRole('tabpanel'), /^Use /).last();
    const family = (await use.getAttribute('aria-label'))?.replace('Use ', '');
    expect(answer).not.toContain(`${family} copula`);
    await startAnotherRun(page, use);
    expect(await waitForAnswer(page)).toContain(family);

    await openSection(page, 'Studies');
    await link(page, /^Flood frequency/)
      .nth(1)
      .waitFor();
    await expectAccessible(page);
  });

  describeWith('shared', 'with real records', () => {
    it.each(readdirSync(sharedPath('data/flow')))('draws the contours of %s', async (name) => {
      const page = await portal.open('/', await portal.signUp());
      const { answer } = await studyFloods(page, name, readFileSync(sharedPath('data/flow', name)));
      expect(answer).toMatch(/100-year/);
      expect(await page.getByRole('main').innerText()).not.toMatch(/NaN|undefined|\.\d{7}/);
    });
  });

  // Last, because the sample's other studies go on to keep the worker busy.
  it('opens the sample project by keyboard on a result, with its evidence and downloads', async () => {
    const page = await portal.open('/', await portal.signUp());
    await tabTo(page, button(page, 'Open the sample project'));
    await page.keyboard.press('Enter');
    expect(await waitForAnswer(page)).toMatch(/100-year/);
    expect(await page.getByRole('banner').innerText()).toContain('Synthetic data');

    const trait = async (name) =>
      Number(await page.getByRole('textbox', { name: new RegExp(`^${name}`) }).inputValue());
    await tabTo(page, page.getByRole('application', { name: /Volume .* against Peak/ }));
    const [peak, volume] = [await trait('Peak'), await trait('Volume')];
    await page.keyboard.press('Shift+ArrowLeft');
    expect(await trait('Peak')).toBeLessThan(peak);
    expect(await trait('Volume')).toBe(volume);
    await page.keyboard.press('ArrowDown');
    expect(await trait('Volume')).toBeLessThan(volume);
    expect(await returnPeriod(page, 'OR')).toBeLessThan(100);

    await tabTo(page, page.getByRole('tab').first());
    for (const tab of (await page.getByRole('tab').all()).slice(1)) {
      await page.keyboard.press('ArrowRight');
      await tab.and(page.getByRole('tab', { selected: true })).waitFor();
      await page.getByRole('tabpanel').getByRole('heading').nth(1).waitFor();
    }
    expect(await page.getByRole('table', { name: 'Inputs' }).innerText()).toContain('Version 1');
    await page
      .getByRole('region', { name: 'Options' })
      .getByText('Seed', { exact: true })
      .waitFor();

    expect(await download(page, link(page, 'Download the report'))).toContain('<svg');
    await button(page, 'More actions').click();
    const json = await download(page, page.getByRole('menuitem', { name: 'Download as JSON' }));
    expect(JSON.parse(json).kind).toBe('flood');
  });
});
