import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { Database, findEmbeddedPostgres } from '@qanat/db';
import { syntheticOutline } from '@qanat/sample-data';
import { issueOf } from '@qanat/studies/bulletin';
import { describeWith } from '@qanat/testing';
import path from 'node:path';
import { addGauges, createProject, PASSWORD, rainGauges } from '../testing/index.js';
import { startMailServer } from '../testing/index.js';
import { button, choose, download, expectAccessible, field, heading } from './testing/index.js';
import { link, openSection, usePortalInBrowser } from './testing/index.js';

describeWith('chromium', 'scheduled reports', () => {
  let mail;
  beforeAll(async () => {
    mail = await startMailServer();
  });
  afterAll(() => mail.stop());
  const { open, signUp, dataDir } = usePortalInBrowser(() => ({ SMTP_URL: mail.url }));

  /** The page of someone who has joined by the link in their mail. */
  async function invite(page, role) {
    const address = `${role}@example.org`;
    await button(page, 'Invite someone').click();
    const dialog = page.getByRole('dialog');
    await field(dialog, 'Email').fill(address);
    await field(dialog, 'Role').selectOption(role);
    await button(dialog, 'Invite').click();
    await button(page, 'Done').click();

    const [{ text }] = await mail.waitFor(address);
    const guest = await open(text.match(/\/invitation\/[\w-]+/)[0]);
    await field(guest, 'Name').fill(`The ${role}`);
    await field(guest, 'Password').fill(PASSWORD);
    await button(guest, 'Create account').click();
    await openSection(guest, 'Reports');
    return guest;
  }

  /** Sets the schedule back, as if the day after a period had just come. */
  async function fallDue(period) {
    const db = new Database(await findEmbeddedPostgres(path.join(dataDir(), 'postgres')));
    const schedule = await db.schedule.findFirstOrThrow();
    const { dueAt } = issueOf(schedule, period);
    await db.schedule.update({ where: { id: schedule.id }, data: { dueAt } });
    await db.$disconnect();
  }

  it('arrive by mail with their PDF, for an owner who has invited an editor and a viewer', async () => {
    const owner = await signUp();
    const project = await createProject(owner);
    const names = ['<script>alert(1)</script>', '=1+1', 'تبریز'];
    await addGauges(owner, project, rainGauges(names));
    const page = await open(`${project}/settings`, owner);
    const editor = await invite(page, 'editor');
    const viewer = await invite(page, 'viewer');

    await link(editor, 'New region').click();
    await editor.getByRole('textbox', { name: 'Name' }).fill('the basin');
    await editor.getByRole('checkbox', { name: names[0] }).check();
    await button(editor, 'Choose all with rain').click();
    const outline = (text) =>
      editor.locator('input[type=file]').setInputFiles({
        name: `${text.length}.geojson`,
        mimeType: 'application/geo+json',
        buffer: Buffer.from(text),
      });
    await outline('a,b');
    await button(editor, 'Save region').click();
    await editor.getByText('The outline is not JSON').waitFor();
    await expectAccessible(editor);
    await outline(syntheticOutline());
    await button(editor, 'Save region').click();
    await link(editor, 'the basin').waitFor();

    await openSection(page, 'Reports');
    await link(page, 'New schedule').click();
    await page.getByLabel('Recipients').and(page.locator('input')).fill('director@example.org');
    await page.keyboard.press('Enter');
    await choose(page, 'Alert', 'Severely dry');
    await expectAccessible(page);
    await button(page, 'Save schedule').click();
    await page.getByText(/^Then 5 \w+ \d{4} and 5 /).waitFor();
    expect(await owner.get(`${project}/regions`)).toMatchObject([{ hasOutline: true }]);

    const [
      {
        upcoming: [next],
      },
    ] = await owner.get(`${project}/schedules`);
    const [year, month] = next.period.split('-').map(Number);
    await fallDue(new Date(Date.UTC(year, month - 2)).toISOString().slice(0, 7));
    const [arrived] = await mail.waitFor('director@example.org');
    expect(arrived.headers.subject).toMatch(/^Drought bulletin for the basin, .*out of date/);
    expect(arrived.part('application/pdf').content.subarray(0, 5).toString()).toBe('%PDF-');

    await page.bringToFront();
    await page.getByRole('table', { name: 'Bulletins' }).getByText('Sent').waitFor();
    await expectAccessible(page);
    await button(page, 'Pause').click();
    await page.getByText('Paused').waitFor();

    await viewer.reload();
    await heading(viewer, 'Monthly drought bulletin').waitFor();
    expect(await button(viewer, 'Preview now').count()).toBe(0);
    await link(viewer, /^Drought bulletin for the basin/).click();
    expect(await viewer.getByRole('note', { name: 'Warnings' }).innerText()).toMatch(/out of date/);
    expect(await download(viewer, link(viewer, 'Download PDF'))).toMatch(/^%PDF-/);
    expect(await download(viewer, link(viewer, 'Stations (CSV)'))).toContain(",'=1+1,");
    await expectAccessible(viewer);

    await editor.reload();
    await button(editor, 'Preview now').click();
    await editor.getByText('A preview: it is mailed to nobody').waitFor();
    await editor.getByRole('region', { name: 'Answer' }).waitFor();
    expect(mail.mailsTo('director@example.org')).toHaveLength(1);
  }, 900_000);
});
