import { expect, it } from '@jest/globals';
import { describeWith } from '@qanat/testing';
import { createProject, importFile, PASSWORD, waitForRun } from '../testing/index.js';
import {
  button,
  choose,
  expectAccessible,
  field,
  heading,
  link,
  openSection,
  riverCsv,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

describeWith('chromium', 'working in a project', () => {
  const portal = usePortalInBrowser();

  async function projectWithRiver() {
    const client = await portal.signUp();
    const project = await createProject(client);
    const { series } = await importFile(client, project, 'river.csv', riverCsv(30));
    const inputs = { record: [{ seriesId: series[0].id }] };
    const start = (options) => client.post(`${project}/runs`, { study: 'flood', inputs, options });
    const finish = async (options) => waitForRun(client, project, (await start(options)).id);
    return { client, project, start, finish };
  }

  it('brings a stranger back to the page they asked for, and signs them out', async () => {
    const client = await portal.signUp();
    const page = await portal.open(`${await createProject(client)}/events`);
    await field(page, 'Email').fill(client.account.email);
    await field(page, 'Password').fill('not the password');
    await button(page, 'Sign in').click();
    await page
      .getByRole('main')
      .getByText(/password .*\./i)
      .first()
      .waitFor();
    await field(page, 'Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.getByText('No events yet').waitFor();
    await expectAccessible(page);

    await button(page, 'Account').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await heading(page, 'Sign in').waitFor();
    expect((await page.request.get('/api/projects')).status()).toBe(401);
  });

  it('shows a refused option at its field, and a failed run with a way on', async () => {
    const { client, project } = await projectWithRiver();
    const page = await portal.open(`${project}/studies/new`, client);
    await button(page, 'Expert options').click();
    await field(page, 'Bootstrap replicates').fill('-5');
    await button(page, /^Expert options/).click();
    await button(page, 'Run the study').click();
    await page.getByText('It must be at least 0.').waitFor();
    expect(await page.locator(':focus').getAttribute('name')).toBe('bootstrap');
    await expectAccessible(page);

    await field(page, 'Bootstrap replicates').fill('0');
    await field(page, 'Threshold').fill('1000000');
    await button(page, 'Run the study').click();
    await page.getByRole('alert', { name: 'The study could not be finished' }).waitFor();
    await expectAccessible(page);
    await link(page, 'Run again with changes').click();
    const threshold = page.getByRole('textbox', { name: 'Threshold' });
    expect(await threshold.inputValue()).toBe('1000000');
    await threshold.fill('');
    await choose(page, 'Design criterion', 'AND');
    await button(page, 'Run the study').click();
    expect(await waitForAnswer(page)).toContain('AND');
  });

  it('follows a run as it goes, and cancels it', async () => {
    const { client, project, start } = await projectWithRiver();
    const { id } = await start({ bootstrap: 20_000, testAll: true });
    const page = await portal.open(`${project}/studies/${id}`, client);
    await page.getByRole('progressbar').and(page.locator(':not([aria-valuenow="0"])')).waitFor();
    await button(page, 'Cancel the run').click();
    await link(page, 'Run again with changes').waitFor();
    expect((await client.get(`${project}/runs/${id}`)).status).toBe('cancelled');
  });

  it('excludes an event with a reason, studies the rest, and restores it', async () => {
    const { client, project, finish } = await projectWithRiver();
    const [{ id }] = (await finish({ bootstrap: 0 })).eventSets;
    const { count, excludedCount } = await client.get(`${project}/event-sets/${id}`);
    const rest = `${count - excludedCount - 1} events`;
    const page = await portal.open(`${project}/events/${id}`, client);
    await button(page, 'Select event 3').click();
    await page.getByRole('img', { name: /^Event 3, .*Discharge/ }).waitFor();
    await expectAccessible(page);
    await button(page, 'Exclude event 3').click();
    await field(page, 'Reason').fill('A dam broke upstream');
    await button(page, 'Exclude').click();
    await page.getByRole('cell', { name: 'A dam broke upstream' }).waitFor();

    await link(page, `Study ${rest}`).click();
    await page.getByRole('radio', { name: /^Joint frequency/ }).check();
    await choose(page, 'Variables', 'Peak');
    await page.getByRole('option', { name: 'Base time' }).click();
    await page.keyboard.press('Escape');
    await button(page, 'Expert options').click();
    await field(page, 'Bootstrap replicates').fill('0');
    await button(page, 'Run the study').click();
    expect(await waitForAnswer(page)).toMatch(/base ?time/i);
    await page.getByRole('tab', { name: 'Method' }).click();
    const inputs = page.getByRole('table', { name: 'Inputs' });
    expect(await inputs.innerText()).toContain(rest);

    await inputs.getByRole('link').click();
    await button(page, 'Restore event 3').click();
    await button(page, 'Exclude event 3').waitFor();
  });

  it('adds a viewer, who finds no control that edits', async () => {
    const { client, project, finish } = await projectWithRiver();
    await finish({ bootstrap: 0 });
    const viewer = await portal.signUp('Director');
    const settings = await portal.open(`${project}/settings`, client);
    await button(settings, 'Add a member').click();
    await field(settings, 'Email').fill(viewer.account.email);
    await settings.getByRole('dialog').getByLabel('Role').selectOption('Viewer');
    await button(settings, 'Add').click();
    await button(settings, 'Remove Director').waitFor();
    await settings.getByRole('dialog').waitFor({ state: 'detached' });
    await expectAccessible(settings);

    const page = await portal.open(project, viewer);
    const editing =
      /^(Import|New study|Set up|Run (again|flood)|Study \d|Use |Exclude |Add|Save|Delete)/;
    const expectNoEditing = async (landmark) => {
      await landmark.first().waitFor();
      expect(await button(page, editing).or(link(page, editing)).count()).toBe(0);
    };
    await expectNoEditing(link(page, /^Flood frequency/));
    await link(page, /^Flood frequency/).click();
    await expectNoEditing(page.getByRole('tabpanel').getByRole('table'));
    await link(page, 'Browse its events').click();
    await expectNoEditing(button(page, 'Select event 1'));
    await link(page, /^river/).click();
    await expectNoEditing(button(page, 'Zoom in'));
    await openSection(page, 'Settings');
    await expectNoEditing(page.getByRole('cell', { name: 'Director' }));
  });

  it('creates, renames and deletes a project', async () => {
    const client = await portal.signUp();
    const page = await portal.open('/', client);
    await button(page, 'New project').click();
    await field(page, 'Name').fill('Upper basin');
    await button(page, 'Create project').click();
    await openSection(page, 'Settings');
    await page.getByRole('textbox', { name: 'Name' }).fill('<i>Lower</i> basin');
    await button(page, 'Save').click();
    await page.getByRole('banner').getByText('<i>Lower</i> basin').waitFor();
    await button(page, 'Delete project').click();
    await button(page, 'Delete').click();
    await heading(page, 'Welcome to Qanat').waitFor();
    expect(await client.get('/projects')).toEqual([]);
  });
});
