import { expect, it } from '@jest/globals';
import { describeWith } from '@qanat/testing';
import { utils, write } from '@e965/xlsx';
import { createProject, importFile } from '../testing/index.js';
import {
  button,
  choose,
  download,
  dropFiles,
  expectAccessible,
  field,
  heading,
  link,
  openSection,
  riverCsv,
  usePortalInBrowser,
} from './testing/index.js';

const days = (count, value = (day) => `${day}`) =>
  Array.from({ length: count }, (_, i) => `2001-03-${10 + i},${value(i + 1)}\n`).join('');

describeWith('chromium', 'records in the browser', () => {
  const portal = usePortalInBrowser();

  async function openImport() {
    const client = await portal.signUp();
    const project = await createProject(client);
    return { client, project, page: await portal.open(`${project}/records/import`, client) };
  }

  it('gives the place, cause and cure for bad files, and stores only the good one', async () => {
    const { client, project, page } = await openImport();
    await dropFiles(page, {
      'empty.csv': '',
      'text.csv': `date,discharge\n${days(15, (day) => (day === 3 ? 'high' : `${day}`))}`,
      'good.csv': `date,discharge\n${days(15)}`,
    });
    const refusal = (name) => page.getByRole('region', { name }).getByRole('alert').first();
    expect(await refusal('empty.csv').innerText()).toMatch(/empty/i);
    expect(await refusal('text.csv').innerText()).toMatch(/line 4, column “discharge”[^]*high/);
    await button(page, 'Import').click({ trial: true });
    await expectAccessible(page);

    await button(page, 'Import').click();
    await heading(page, 'Imported good.csv').waitFor();
    expect(await client.get(`${project}/series`)).toHaveLength(1);
  });

  it('opens the option that cures a file, and converts a corrected unit', async () => {
    const { client, project, page } = await openImport();
    await dropFiles(page, {
      'dates.csv': 'date,discharge\n01/02/2001,100\n02/02/2001,200\n03/02/2001,300\n',
    });
    await page.getByRole('combobox', { name: 'Date order' }).and(page.locator(':focus')).waitFor();
    await choose(page, 'Date order', /^Day/);
    await button(page, 'Read again').click();
    await page.getByText('2001-02-01 to 2001-02-03').first().waitFor();

    await field(page, 'Unit in which the file writes discharge').fill('l/s');
    await page.keyboard.press('Enter');
    await page.getByText('0.1 to 0.3 m³/s').waitFor();
    await button(page, 'Import').click();
    await heading(page, 'Imported dates.csv').waitFor();
    const [{ summary }] = await client.get(`${project}/series`);
    expect(summary.max).toBeCloseTo(0.3, 12);
  });

  it('shows what a longer file adds and changes, and keeps the older version', async () => {
    const { client, project, page } = await openImport();
    await importFile(client, project, 'gauge.csv', `date,discharge\n${days(10)}`);
    await dropFiles(page, {
      'gauge.csv': `date,discharge\n${days(15, (day) => `${day === 2 ? 9 : day}`)}`,
    });
    await page.getByText(/Version 2 of .*: 5 new, 1 changed/).waitFor();
    await button(page, 'Import').click();
    await link(page, /gauge/).click();
    await button(page, 'Show version 1').click();
    await page.getByText('2001-03-10 to 2001-03-19 · Version 1 of 2').waitFor();
    await button(page, 'More actions').click();
    const csv = await download(page, page.getByRole('menuitem', { name: 'Download as CSV' }));
    expect(csv.trim().split('\n')).toHaveLength(11);
  });

  it('zooms and pans a long record, fetching only what the plot can show', async () => {
    const client = await portal.signUp();
    const project = await createProject(client);
    const { series } = await importFile(client, project, 'river.csv', riverCsv(60));
    const page = await portal.open(`${project}/records/${series[0].id}`, client);
    const shown = page.getByRole('status', { name: 'Period shown' });
    expect(await shown.innerText()).toBe('The whole record');
    await expectAccessible(page);

    const [response] = await Promise.all([
      page.waitForResponse(/values\?.*from=/),
      button(page, 'Zoom in').click(),
    ]);
    expect((await response.json()).times.length).toBeLessThanOrEqual(1000);
    const years = async () => (await shown.innerText()).split(' to ').map((time) => parseInt(time));
    const [from, to] = await years();
    expect(to - from).toBe(20);
    await button(page, 'Later').click();
    expect(await years()).toEqual([from + 10, to + 10]);
    await button(page, 'Whole record').click();
    expect(await shown.innerText()).toBe('The whole record');
  });

  it("sets the variable of a whole network at once, and edits a station's position", async () => {
    const { client, project, page } = await openImport();
    await dropFiles(page, {
      'network.csv': `date,401,402,403\n${days(12, (day) => `${day},${2 * day},0`)}`,
      'stations.csv': 'id,name,latitude,longitude,elevation\n401,<b>خوی</b>,38.5,45,1100\n',
    });
    await field(page, 'Variable of all records').selectOption('Precipitation');
    await page.getByText('2 to 24 mm').waitFor();
    await button(page, 'Leave out 403').click();
    await button(page, 'Put back 403').waitFor();
    await button(page, 'Import 2 files').click();
    await heading(page, 'Imported stations.csv').waitFor();
    const stored = await client.get(`${project}/series`);
    expect(stored.map(({ variable }) => variable)).toEqual(['precipitation', 'precipitation']);

    await openSection(page, 'Records');
    await button(page, 'Edit <b>خوی</b>').click();
    await field(page, 'Latitude').fill('-12.25');
    await button(page, 'Save').click();
    await page.getByRole('cell', { name: '−12.2500' }).waitFor();
    await expectAccessible(page);
  });

  it('adds a station, and gives it a stored record', async () => {
    const client = await portal.signUp();
    const project = await createProject(client);
    await importFile(client, project, 'gauge.csv', `date,discharge\n${days(10)}`);
    const page = await portal.open(`${project}/records`, client);
    await button(page, 'Add a station').click();
    const dialog = page.getByRole('dialog');
    await field(dialog, 'Name').fill('Upper weir');
    await field(dialog, 'Code').fill('W1');
    await field(dialog, 'Latitude').fill('38.5');
    await expectAccessible(page);
    await button(dialog, 'Add').click();
    await page.getByRole('cell', { name: '38.5000' }).waitFor();

    await link(page, /gauge/).click();
    await button(page, 'More actions').click();
    await page.getByRole('menuitem', { name: /^Edit/ }).click();
    await field(dialog, 'Station').selectOption('Upper weir (W1)');
    await button(dialog, 'Save').click();
    await dialog.waitFor({ state: 'detached' });
    const [{ station }] = await client.get(`${project}/series`);
    expect(station).toMatchObject({ code: 'W1', latitude: 38.5, longitude: null });
  });

  it("reads the chosen sheet, follows a file's name, and shows a queued import to its end", async () => {
    const { client, project, page } = await openImport();
    const book = utils.book_new();
    for (const [sheet, header] of [
      ['Upper', 'discharge'],
      ['Lower', 'rain (mm)'],
    ]) {
      const rows = `date,${header}\n${days(12)}`.split('\n').map((row) => row.split(','));
      utils.book_append_sheet(book, utils.aoa_to_sheet(rows), sheet);
    }
    const gauges = Array.from({ length: 201 }, (_, gauge) => 400 + gauge);
    await dropFiles(page, {
      'book.xlsx': write(book, { type: 'buffer', bookType: 'xlsx' }),
      'basin-tmax.csv': `date,${gauges}\n${days(12, (day) => `${gauges.map(() => day)}`)}`,
      'basin.csv': `date,400,401\n${days(12, (day) => `${2 * day},${day % 3}`)}`,
    });
    await field(page, 'Sheet to read').selectOption('Lower');
    await page.getByText('1 to 12 mm').waitFor();
    await page.getByText('1 to 12 °C').first().waitFor();
    await button(page, 'Precipitation').click();
    await page.getByText('2 to 24 mm').waitFor();
    await expectAccessible(page);

    await button(page, 'Import 3 files').click();
    await page
      .getByRole('progressbar', { name: 'Progress of basin-tmax.csv' })
      .waitFor({ state: 'attached' });
    for (const name of ['basin-tmax.csv', 'basin.csv'])
      await heading(page, `Imported ${name}`).waitFor();
    const variables = (await client.get(`${project}/series`)).map(({ variable }) => variable);
    expect(variables.sort()).toEqual([
      ...Array(3).fill('precipitation'),
      ...Array(201).fill('tmax'),
    ]);
  });
});
