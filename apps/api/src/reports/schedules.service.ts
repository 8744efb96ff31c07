import { Injectable } from '@nestjs/common';
import { Database, findRegionRecords, fitsCalendar, toJson } from '@qanat/db';
import type { Prisma, Row } from '@qanat/db';
import { classSchemes, type Calendar } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import {
  bulletinTitle,
  issueDueAt,
  issueOf,
  issuesAfter,
  lastPeriod,
} from '@qanat/studies/bulletin';
import { parseBulletinOptions, readableDay, timetableOf } from '@qanat/studies/bulletin';
import type { BulletinOptions, Timetable } from '@qanat/studies/bulletin';
import { found } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import type { NewPreview, NewSchedule, ScheduleChange } from './schedules.schemas.js';

const UPCOMING = 3;
const include = { region: { select: { name: true } }, owner: true };

function describe(schedule: Prisma.ScheduleGetPayload<{ include: typeof include }>) {
  const timetable = timetableOf(schedule);
  const next = schedule.dueAt && issueDueAt(timetable, schedule.dueAt);
  const issues = next ? [next, ...issuesAfter(timetable, next.dueAt, UPCOMING - 1)] : [];
  return {
    ...schedule,
    regionName: schedule.region.name,
    paused: next === null,
    upcoming: issues.map((issue) => ({ ...issue, label: readableDay(timetable, issue.dueAt) })),
  };
}

function checkAlertClass(alertClass: string | null | undefined, { classes }: BulletinOptions) {
  const scheme = classSchemes[classes];
  const labels = scheme.classes.slice(0, scheme.droughtClasses).map(({ label }) => label);
  if (alertClass == null || labels.includes(alertClass)) return;
  const message = `The class scheme has no drought class "${alertClass}". Choose one of: ${labels.join(', ')}.`;
  throw new InputError('INVALID_REQUEST', message, { option: 'alertClass' });
}

/** A change of day or time keeps the period that is awaited, so it can neither skip one nor repeat one. */
function nextDue(timetable: Timetable, before?: Row.Schedule): Date {
  if (before?.dueAt && before.calendar === timetable.calendar) {
    return issueOf(timetable, issueDueAt(timetableOf(before), before.dueAt).period).dueAt;
  }
  return issuesAfter(timetable, new Date())[0].dueAt;
}

@Injectable()
export class SchedulesService {
  constructor(private readonly db: Database) {}

  async list(projectId: string) {
    const query = { where: { projectId }, include, orderBy: { id: 'asc' } } as const;
    return (await this.db.schedule.findMany(query)).map(describe);
  }

  async get(projectId: string, id: string) {
    return describe(await this.find(projectId, id));
  }

  async create(projectId: string, ownerId: string, { paused, ...settings }: NewSchedule) {
    await this.checkRegion(projectId, settings.regionId, settings.calendar);
    const options = parseBulletinOptions(settings.options ?? {});
    checkAlertClass(settings.alertClass, options);
    const dueAt = paused ? null : nextDue(settings);
    const data = {
      recipients: [],
      ...settings,
      options: toJson(options),
      projectId,
      ownerId,
      dueAt,
    };
    return describe(await this.db.schedule.create({ data, include }));
  }

  async update(projectId: string, id: string, { paused, ...change }: ScheduleChange) {
    const before = await this.find(projectId, id);
    const after = { ...before, ...change };
    const timetable = timetableOf(after);
    if (after.regionId !== before.regionId || after.calendar !== before.calendar) {
      await this.checkRegion(projectId, after.regionId, timetable.calendar);
    }
    const options = parseBulletinOptions(after.options as Record<string, unknown>);
    checkAlertClass(after.alertClass, options);
    const dueAt = (paused ?? before.dueAt === null) ? null : nextDue(timetable, before);
    // The checks above hold for the revision that was read, even if the edit names none.
    const edit = { revision: before.revision, ...change, options: toJson(options), dueAt };
    await saveEdit('schedule', this.db.schedule, { projectId, id }, edit);
    return this.get(projectId, id);
  }

  /** Its issued reports stay. */
  async remove(projectId: string, id: string): Promise<void> {
    await this.find(projectId, id);
    await this.db.schedule.deleteMany({ where: { id } });
  }

  /** Queues a bulletin that is mailed to nobody, and returns its id. */
  async preview(projectId: string, scheduleId: string, wanted: NewPreview): Promise<string> {
    const schedule = await this.find(projectId, scheduleId);
    const timetable = timetableOf(schedule);
    const last = lastPeriod(timetable, new Date());
    const { period = last } = wanted;
    if (period > last) {
      const message = `The month ${period} has not ended in the schedule's calendar. Choose ${last} or an earlier one.`;
      throw new InputError('INVALID_REQUEST', message, { option: 'period' });
    }
    const { calendar } = timetable;
    const title = bulletinTitle(schedule.region.name, period, calendar);
    const data = { projectId, scheduleId, title, calendar, period, revision: null };
    const waiting = await this.db.report.findFirst({ where: { ...data, status: 'queued' } });
    return (waiting ?? (await this.db.report.create({ data }))).id;
  }

  private async find(projectId: string, id: string) {
    return found(
      await this.db.schedule.findFirst({ where: { projectId, id }, include }),
      'schedule',
    );
  }

  private async checkRegion(projectId: string, regionId: string, calendar: Calendar) {
    found(
      await this.db.region.findFirst({ where: { projectId, id: regionId }, select: { id: true } }),
      'region',
    );
    const { records } = await findRegionRecords(this.db, { regionId, calendar }, ['precipitation']);
    if (records.length === 0 || records.some((record) => fitsCalendar(record, calendar))) return;
    throw new InputError(
      'WRONG_CALENDAR',
      "The region's rain records are totals that do not fit this calendar's months. Choose their own calendar, or import daily records.",
      { option: 'calendar' },
    );
  }
}
