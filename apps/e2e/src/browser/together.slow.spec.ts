import { expect, it } from '@jest/globals';
import { describeWith } from '@qanat/testing';
import {
  addGauges,
  createRiverProject,
  createProject,
  PASSWORD,
  rainGauges,
  waitForRun,
} from '../testing/index.js';
import {
  button,
  download,
  expectAccessible,
  field,
  heading,
  link,
  openSection,
  usePortalInBrowser,
  waitForAnswer,
} from './testing/index.js';

describeWith('chromium', 'working together', () => {
  const portal = usePortalInBrowser();
  const dialog = (page) => page.getByRole('dialog');
  const secret = (page, name) => dialog(page).getByRole('textbox', { name }).inputValue();

  async function chooseFromMenu(page, menu, item) {
    await button(page, menu).click();
    await page.getByRole('menuitem', { name: item }).click();
  }

  it('leads from an invitation through comments, a conflict and a comparison to a shared link', async () => {
    const owner = await portal.signUp('Owner');
    const { project, inputs } = await createRiverProject(owner);
    async function finish(options, parentId?) {
      const { id } = await owner.post(`${project}/runs`, {
        study: 'flood',
        inputs,
        options: { bootstrap: 0, ...options },
        parentId,
      });
      return waitForRun(owner, project, id);
    }
    const run = await finish({ copula: 'frank' }, (await finish({})).id);

    const settings = await portal.open(`${project}/settings`, owner);
    await button(settings, 'Invite someone').click();
    await field(settings, 'Email').fill('editor@example.org');
    await button(settings, 'Invite').click();
    await settings.getByText('has no mail server').waitFor();
    const page = await portal.open(await secret(settings, 'Link'));
    await heading(page, 'Join Basin').waitFor();
    await field(page, 'Name').fill('Editor');
    await field(page, 'Password').fill(PASSWORD);
    await button(page, 'Create account').click();
    await link(page, /^Flood frequency/)
      .first()
      .click();
    const answer = await waitForAnswer(page);

    await button(page, 'Comments').click();
    await field(page, 'Write a comment').fill('Frank has no <b>tail</b> dependence.');
    await expectAccessible(page);
    await button(page, 'Comment').click();
    await page.getByRole('article').getByText('Frank has no <b>tail</b> dependence.').waitFor();
    await button(page, 'Close').click();

    await chooseFromMenu(page, 'More actions', 'Edit');
    await owner.patch(`${project}/runs/${run.id}`, { title: 'With Frank' });
    await dialog(page).getByLabel('Name').fill('Mine');
    await button(page, 'Save').click();
    await page.getByText('Someone else changed this run').waitFor();
    await button(page, 'Cancel').click();
    await heading(page, 'With Frank').waitFor();

    await button(page, 'Share').click();
    await button(page, 'Create link').click();
    const visitor = await portal.open(await secret(page, 'Link'));
    expect(await waitForAnswer(visitor)).toBe(answer);
    await visitor.getByText('How rare is this flood?').waitFor();
    await button(settings, 'Done').click();
    await button(settings, 'New token').click();
    await dialog(settings).getByLabel('Name').fill('Logger');
    await button(settings, 'Create token').click();
    expect(await secret(settings, 'Token')).toMatch(/^qanat_/);
    await button(settings, 'Done').click();
    await button(page, /^Revoke/).click();
    await button(page, 'Create link').waitFor();
    await visitor.reload();
    await visitor.getByText('has been revoked').waitFor();
    await page.keyboard.press('Escape');

    await chooseFromMenu(page, 'More actions', 'Compare with another run');
    await page.getByRole('table', { name: 'Differences' }).getByText('frank').waitFor();
    await page.getByRole('tabpanel').getByRole('img').nth(1).waitFor();

    await openSection(page, 'Activity');
    await page.getByText('Editor revoked a read-only link to With Frank').waitFor();
    await expectAccessible(page);

    await chooseFromMenu(settings, 'Account', 'Administration');
    await button(settings, 'Disable Editor').click();
    await button(settings, 'Enable Editor').waitFor();
    await expectAccessible(settings);
    await page.reload();
    await link(page, 'I forgot my password').click();
    await heading(page, 'Reset your password').waitFor();
    await field(page, 'Email').fill(owner.account.email);
    await button(page, 'Mail me a link').click();
    await button(settings, /^Read Choose a new password/).click();
    await page.goto((await dialog(settings).innerText()).match(/http\S+/)[0]);
    await field(page, 'New password').fill(PASSWORD);
    await button(page, 'Save and sign in').click();
    await heading(page, 'Projects').waitFor();
    await chooseFromMenu(page, 'Account', 'Your account');
    await page.getByRole('row', { name: /Chrome on .*This one/ }).waitFor();
  }, 600_000);

  it('exports a project, restores it once deleted, and imports its archive', async () => {
    const owner = await portal.signUp();
    const project = await createProject(owner);
    const page = await portal.open(`${project}/settings`, owner);
    const [archive] = await Promise.all([
      page.waitForEvent('download'),
      link(page, 'Export project').click(),
    ]);
    const file = await archive.path();
    await button(page, 'Delete project').click();
    await button(page, 'Delete').click();
    await button(page, 'Restore Basin').waitFor();
    await button(page, 'Restore Basin').click();
    await heading(page, 'Basin').waitFor();
    await page.getByLabel('Project archive').setInputFiles(file);
    await page.waitForURL(/projects\//);
    expect(await owner.get('/projects')).toHaveLength(2);
  });

  it('gives pages a policy under which only their own scripts run', async () => {
    const page = await portal.open('/sign-in');
    const policies = [];
    for (const path of ['/sign-in', '/sign-in', '/no-such-page']) {
      const headers = (await page.request.get(path)).headers();
      expect(headers).toMatchObject({
        'x-frame-options': 'DENY',
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'no-referrer',
      });
      policies.push(
        headers['content-security-policy'].match(/script-src 'self' 'nonce-[^']+';/)[0],
      );
    }
    expect(new Set(policies).size).toBe(3);
  });

  it('keeps hostile station names as text in pages, SVG, CSV and file names', async () => {
    const names = ['<script>alert(1)</script>', '=1+1', 'Two\r\nlines "; x=../y'];
    const owner = await portal.signUp();
    const project = await createProject(owner);
    await addGauges(owner, project, rainGauges(names));
    const records = await owner.get(`${project}/series`);
    for (const { id, station } of records) {
      await owner.patch(`${project}/series/${id}`, { name: station.name });
      const { headers, body } = await owner.send('GET', `${project}/series/${id}/values.csv`);
      expect(headers.get('content-disposition')).toMatch(
        /^attachment; filename=("[^"/\\<>]+"|[\w+.-]+)$/,
      );
      expect(body).not.toMatch(/(^|,)"?=1\+1/m);
    }
    const inputs = { rain: records.map(({ id }) => ({ seriesId: id })) };
    const { id } = await owner.post(`${project}/runs`, { study: 'drought', inputs });
    await waitForRun(owner, project, id);
    const report = await owner.get(`${project}/runs/${id}/report.html`);
    expect(report).toContain('&lt;script&gt;alert(1)');
    expect(report).not.toContain('<script>alert');

    const page = await portal.open(`${project}/records`, owner);
    await page.getByRole('cell', { name: names[0] }).first().waitFor();
    await openSection(page, 'Activity');
    await page.getByText(`added the station ${names[0]}`).waitFor();
    await page.goto(`${project}/studies/${id}`);
    await waitForAnswer(page);
    await page.getByRole('tab', { name: 'Stations' }).click();
    const table = await download(page, button(page, /^Download Stations in .* as CSV$/));
    expect(table).toContain("'=1+1");
    expect(table).not.toMatch(/(^|,)"?=1\+1/m);
    await page.getByRole('tab', { name: 'History' }).click();
    await button(page, 'Download Months in drought').click();
    const map = await download(page, page.getByRole('menuitem', { name: 'Download SVG' }));
    expect(map).toContain('&lt;script&gt;alert(1)');
    expect(map).not.toContain('<script');
    expect(await page.locator('main script').count()).toBe(0);
  });
});
