import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Database, findEmbeddedPostgres } from '@qanat/db';
import { syntheticOutline } from '@qanat/sample-data';
import { issueOf, issuesAfter } from '@qanat/studies/bulletin';
import { describeWith } from '@qanat/testing';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { addGauges, createProject, importRain, monthlySchedule } from '../testing/index.js';
import { rainGauges, signUp, startMailServer, startPortal } from '../testing/index.js';
import { waitForReport } from '../testing/index.js';

const DAY_MS = 86_400_000;
const MINUTES = 60_000;

/** A portal with a mail server, an owner and a way into its database, for the enclosing `describe`. */
function useAgency(options = {}) {
  const agency = {};
  beforeAll(async () => {
    agency.mail = await startMailServer();
    agency.portal = await startPortal({ ...options, env: { SMTP_URL: agency.mail.url } });
    agency.db = new Database(
      await findEmbeddedPostgres(path.join(agency.portal.dataDir, 'postgres')),
    );
    agency.owner = await signUp(agency.portal);
  }, 5 * MINUTES);
  afterAll(async () => {
    await agency.db?.$disconnect();
    await agency.portal?.stop();
    await agency.mail?.stop();
  });
  return agency;
}

async function createRegion(owner, gauges, name = 'Basin') {
  const project = await createProject(owner);
  const stationIds = await addGauges(owner, project, gauges);
  const region = await owner.post(`${project}/regions`, { name, stationIds });
  const schedule = (settings) =>
    owner.post(`${project}/schedules`, { ...monthlySchedule, regionId: region.id, ...settings });
  return { project, region, schedule };
}

async function until(condition) {
  while (!(await condition())) await sleep(100);
}

describe('regions and schedules', () => {
  const agency = useAgency();
  const names = ['<script>alert(1)</script>', '=1+1', 'تبریز\nنو'];
  let project, region, schedule;

  beforeAll(async () => {
    ({ project, region, schedule } = await createRegion(agency.owner, rainGauges(names)));
  });

  /** Queues the first issue of a period, as its due time would. */
  async function issue({ id: scheduleId }, inProject, period) {
    const projectId = inProject.split('/')[2];
    const data = {
      projectId,
      scheduleId,
      title: 'Due',
      calendar: 'gregorian',
      period,
      revision: 0,
    };
    return waitForReport(agency.owner, inProject, (await agency.db.report.create({ data })).id);
  }

  it('takes districts from GeoJSON, and refuses an outline that lies elsewhere', async () => {
    const { owner } = agency;
    const outline = `${project}/regions/${region.id}/outline`;
    const far = {
      type: 'Polygon',
      coordinates: [
        [
          [-70, -30],
          [-69, -30],
          [-69, -29],
        ],
      ],
    };
    expect((await owner.send('PUT', outline, JSON.stringify(far))).body.code).toBe(
      'OUTLINE_ELSEWHERE',
    );
    expect((await owner.send('PUT', outline, 'a,b')).body.code).toBe('INVALID_OUTLINE');
    expect(await owner.put(`${outline}?revision=1`, syntheticOutline())).toMatchObject({
      districts: ['North-east', 'North-west', 'South-west', 'South-east'],
      revision: 2,
    });
    expect((await owner.send('DELETE', `${outline}?revision=1`)).status).toBe(409);
    expect(await owner.delete(outline)).toMatchObject({ hasOutline: false, districts: [] });
    const stale = await owner.send('PATCH', `${project}/regions/${region.id}`, {
      name: 'B',
      revision: 1,
    });
    expect(stale.body.code).toBe('EDIT_CONFLICT');
  });

  it.each([
    [{ timeZone: 'Mars/Olympus' }, 'timeZone'],
    [{ time: '24:00' }, 'time'],
    [{ recipients: ['a@example.org\r\nBcc: b@example.org'] }, 'recipients.0'],
    [{ alertClass: 'Very wet' }, 'alertClass'],
    [{ options: { shortWindow: 12, longWindow: 3 } }, 'longWindow'],
    [{ calendar: 'solar-hijri' }, 'calendar'],
  ])('refuses the schedule %j', async (change, option) => {
    const body = { ...monthlySchedule, regionId: region.id, ...change };
    const answer = await agency.owner.send('POST', `${project}/schedules`, body);
    expect(answer).toMatchObject({ status: 400, body: { place: { option } } });
  });

  it('keeps the awaited period when its time changes, pauses, and refuses a stale edit', async () => {
    const { owner } = agency;
    const made = await schedule({ day: 31, time: '23:58' });
    const address = `${project}/schedules/${made.id}`;
    expect(made.upcoming).toHaveLength(3);
    const moved = await owner.patch(address, { time: '23:59', revision: made.revision });
    expect(moved.upcoming[0].period).toBe(made.upcoming[0].period);
    expect(Date.parse(moved.upcoming[0].dueAt) - Date.parse(made.upcoming[0].dueAt)).toBe(MINUTES);
    expect((await owner.send('PATCH', address, { day: 1, revision: made.revision })).status).toBe(
      409,
    );
    expect(await owner.patch(address, { paused: true })).toMatchObject({
      paused: true,
      upcoming: [],
    });
    expect((await owner.patch(address, { name: 'Still paused' })).paused).toBe(true);
    expect((await owner.send('DELETE', `${project}/regions/${region.id}`)).body.code).toBe(
      'REGION_IN_USE',
    );
  });

  it(
    'previews without mailing, and says first that the data is out of date',
    async () => {
      const { owner } = agency;
      const { id } = await schedule({ paused: true, recipients: ['nobody@example.org'] });
      const queued = await owner.post(`${project}/schedules/${id}/previews`, {});
      const report = await waitForReport(owner, project, queued.id);
      expect(report).toMatchObject({ status: 'succeeded', revision: null, deliveries: [] });
      const { warnings } = await owner.get(`${project}/reports/${report.id}/presentation`);
      expect(warnings[0]).toMatchObject({
        code: 'STALE_DATA',
        message: expect.stringContaining('December 2024'),
      });
      const csv = await owner.get(`${project}/reports/${report.id}/files/stations.csv`);
      expect(csv).toContain(",'=1+1,");
      expect(csv).toContain(',"تبریز\nنو",');
    },
    5 * MINUTES,
  );

  it(
    'mails the PDF, freezes it, and marks the revision that late data brings',
    async () => {
      const { owner, mail, db } = agency;
      const gauges = rainGauges(names);
      const early = gauges.map((series) => ({ ...series, values: series.values.slice(0, -1) }));
      const own = await createRegion(owner, early, 'Dry\r\nBcc: other@example.org');
      await importRain(owner, own.project, gauges.slice(1));
      const made = await own.schedule({
        name: '../"a"\n<b>',
        recipients: ['director@example.org'],
      });
      const first = await issue(made, own.project, '2024-12');
      const address = `${own.project}/reports/${first.id}`;
      const pdf = async () =>
        Buffer.from(
          await (await owner.fetch('GET', `${address}/files/bulletin.pdf`)).arrayBuffer(),
        );
      expect(first.deliveries).toMatchObject([
        { recipient: 'director@example.org', status: 'sent' },
      ]);
      expect(first.files.map(({ fileName }) => fileName)).toContain('a-b-2024-12-bulletin.pdf');
      const [sent] = mail.mailsTo('director@example.org');
      const { content } = sent.part('application/pdf');
      expect(content.subarray(0, 5).toString()).toBe('%PDF-');
      expect(content.equals(await pdf())).toBe(true);
      expect(sent.headers.subject).toBe(
        'Drought bulletin for Dry Bcc: other@example.org, December 2024',
      );
      expect(sent.text).toContain(`1 station has not reported for December 2024: ${names[0]}.`);
      expect((await owner.send('POST', `${address}/revisions`)).body.code).toBe('NO_NEW_DATA');

      await importRain(owner, own.project, gauges);
      const hoursAgo = (hours) => ({ createdAt: new Date(Date.now() - hours * 60 * MINUTES) });
      await db.report.update({ where: { id: first.id }, data: hoursAgo(3) });
      await db.seriesVersion.updateMany({ data: hoursAgo(2) });
      const [, revised] = await mail.waitFor('director@example.org', 2);
      expect(revised.headers.subject).toMatch(/December 2024 \(revision 1\)$/);
      expect(revised.text).not.toContain('not reported');
      const [latest, replaced] = await owner.get(`${own.project}/reports`);
      expect(latest).toMatchObject({ revision: 1, replacedById: null });
      expect(replaced).toMatchObject({ id: first.id, replacedById: latest.id });
      expect(content.equals(await pdf())).toBe(true);
      expect((await owner.send('POST', `${address}/revisions`)).body.code).toBe('REVISED');
    },
    10 * MINUTES,
  );

  it(
    'tells the owner why it failed, and alerts to a new class once it is tried again',
    async () => {
      const { owner, mail } = agency;
      const gauges = rainGauges(['Upper', 'Lower']);
      // A wet November, then a rainless December.
      for (const { values } of gauges) values.set([200, 0], values.length - 2);
      const own = await createRegion(owner, gauges);
      const options = { leadIndex: 'short', shortWindow: 1 };
      const made = await own.schedule({
        options: { ...options, calibration: '1901-1930' },
        recipients: ['warden@example.org'],
        alertClass: 'Moderately dry',
      });
      const failed = await issue(made, own.project, '2024-12');
      expect(failed).toMatchObject({ status: 'failed', error: { code: 'RECORD_TOO_SHORT' } });
      expect(mail.mailsTo(owner.account.email).at(-1).text).toMatch(/calibration period 1901–1930/);
      expect(mail.mailsTo('warden@example.org')).toEqual([]);

      await owner.patch(`${own.project}/schedules/${made.id}`, { options });
      await owner.post(`${own.project}/reports/${failed.id}/retry`);
      expect((await waitForReport(owner, own.project, failed.id)).status).toBe('succeeded');
      expect(
        mail
          .mailsTo('warden@example.org')
          .map(({ headers }) => headers.subject)
          .sort(),
      ).toEqual([
        'Drought alert: Basin is now moderately dry',
        'Drought bulletin for Basin, December 2024',
      ]);
    },
    10 * MINUTES,
  );
});

/** The gauges' totals spread over days, which fit the months of either calendar. */
const dailyGauges = () =>
  rainGauges(['Upper', 'Lower']).map((series) => ({
    ...series,
    step: 'day',
    start: '2005-01-01',
    values: Float64Array.from(
      { length: 7200 },
      (_, day) => Math.round(series.values[Math.floor(day / 30.44)]) / 10,
    ),
  }));

function issuesEachPeriodOnce(redis, timetable) {
  const agency = useAgency({ redis, worker: false });

  it(
    'issues each once, after downtime, with two workers of which one is killed',
    async () => {
      const { owner, portal, mail, db } = agency;
      const starter = await portal.startWorker();
      const { project, schedule } = await createRegion(owner, dailyGauges());
      const { id, upcoming } = await schedule({
        ...timetable,
        recipients: ['director@example.org'],
      });
      await starter.signal('SIGTERM');
      const now = new Date();
      const missed = issuesAfter(timetable, new Date(now - 100 * DAY_MS), 5)
        .filter(({ dueAt }) => dueAt <= now)
        .slice(-2);
      const rewind = () =>
        db.schedule.update({
          where: { id },
          data: { dueAt: issueOf(timetable, missed[0].period).dueAt },
        });
      await rewind();

      const doomed = await portal.startWorker();
      await until(() => db.report.count({ where: { status: 'running' } }));
      await doomed.signal('SIGKILL');
      await Promise.all([portal.startWorker(), portal.startWorker()]);
      await mail.waitFor('director@example.org', 2);

      // Even a schedule that is set back, as by a restored backup, repeats no period.
      await rewind();
      await until(() => db.schedule.count({ where: { id, dueAt: { gt: now } } }));
      const reports = await owner.get(`${project}/reports`);
      expect(reports.toReversed()).toMatchObject(
        missed.map(({ period }) => ({ period, revision: 0, status: 'succeeded' })),
      );
      expect(await db.delivery.count()).toBe(2);
      expect(mail.mailsTo('director@example.org')).toHaveLength(2);
      expect((await owner.get(`${project}/schedules/${id}`)).upcoming).toEqual(upcoming);
    },
    15 * MINUTES,
  );
}

describe('periods of a Solar Hijri schedule, on the PostgreSQL queue', () =>
  issuesEachPeriodOnce(false, {
    calendar: 'solar-hijri',
    day: 31,
    time: '00:15',
    timeZone: 'Asia/Tehran',
  }));

describeWith('redis', 'periods of a Gregorian schedule, on Redis', () =>
  issuesEachPeriodOnce(true, {
    calendar: 'gregorian',
    day: 1,
    time: '00:15',
    timeZone: 'Pacific/Kiritimati',
  }),
);
