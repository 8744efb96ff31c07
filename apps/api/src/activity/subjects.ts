import type { Queries } from '@qanat/db';

type Value = string | number | boolean | null;

/** What the log keeps of a thing: its name, and the fields whose changes it shows. */
interface Snapshot {
  name: string;
  fields?: Record<string, unknown>;
  /** Where the line should lead, if not to the thing itself. */
  about?: { kind: string; id: string };
}

interface Subject {
  kind: string;
  read(db: Queries, where: { projectId: string; id: string }): Promise<Snapshot | null>;
}

const named = (fields: { name: string } | null) => fields && { name: fields.name, fields };
const titled = (fields: { title: string } | null) => fields && { name: fields.title, fields };

export const project: Subject = {
  kind: 'project',
  read: (db, { id }) =>
    db.project.findFirst({ where: { id }, select: { name: true, description: true } }).then(named),
};

/** By the part of a route's path that follows the project's id. */
export const subjects: Partial<Record<string, Subject>> = {
  members: {
    kind: 'member',
    async read(db, { projectId, id: userId }) {
      const row = await db.member.findFirst({
        where: { projectId, userId },
        include: { user: true },
      });
      return row && { name: row.user.name, fields: { role: row.role } };
    },
  },
  invitations: {
    kind: 'invitation',
    async read(db, where) {
      const row = await db.invitation.findFirst({ where });
      return row && { name: `${row.email ?? 'whoever has the link'} as ${row.role}` };
    },
  },
  tokens: {
    kind: 'API token',
    read: (db, where) => db.apiToken.findFirst({ where, select: { name: true } }).then(named),
  },
  'share-links': {
    kind: 'link',
    async read(db, where) {
      const select = { id: true, title: true };
      const include = { run: { select }, report: { select } };
      const link = await db.shareLink.findFirst({ where, include });
      const target = link?.run ?? link?.report;
      if (!target) return null;
      return { name: target.title, about: { kind: link?.run ? 'run' : 'report', id: target.id } };
    },
  },
  stations: {
    kind: 'station',
    read: (db, where) =>
      db.station.findFirst({ where, omit: { id: true, revision: true } }).then(named),
  },
  imports: {
    kind: 'file',
    async read(db, where) {
      const row = await db.import.findFirst({ where, select: { fileName: true } });
      return row && { name: row.fileName };
    },
  },
  series: {
    kind: 'record',
    async read(db, where) {
      const row = await db.series.findFirst({ where, include: { station: true } });
      if (!row) return null;
      const { name, variable, unit, station } = row;
      return { name, fields: { name, variable, unit, station: station?.name } };
    },
  },
  'event-sets': {
    kind: 'event set',
    read: (db, where) => db.eventSet.findFirst({ where, select: { name: true } }).then(named),
  },
  runs: {
    kind: 'run',
    read: (db, where) => db.run.findFirst({ where, select: { title: true } }).then(titled),
  },
  regions: {
    kind: 'region',
    async read(db, where) {
      const stations = { select: { station: true }, orderBy: { stationId: 'asc' } } as const;
      const row = await db.region.findFirst({ where, include: { stations } });
      if (!row) return null;
      const { name, outline, districts } = row;
      const names = row.stations.map(({ station }) => station.name);
      return { name, fields: { name, outline, districts, stations: names } };
    },
  },
  schedules: {
    kind: 'schedule',
    async read(db, where) {
      const row = await db.schedule.findFirst({
        where,
        include: { region: { select: { name: true } } },
        omit: { regionId: true, ownerId: true, revision: true },
      });
      if (!row) return null;
      const { options, region, dueAt, ...own } = row;
      const fields = { ...Object(options), ...own, region: region.name, paused: dueAt === null };
      return { name: row.name, fields };
    },
  },
  reports: {
    kind: 'report',
    read: (db, where) => db.report.findFirst({ where, select: { title: true } }).then(titled),
  },
};

const LONGEST_VALUE = 300;

/** Undefined for what is too large to show, such as an outline. */
function shown(value: unknown): Value | undefined {
  if (value == null) return null;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  const parts: unknown[] = [value].flat();
  if (parts.some((part) => typeof part === 'object')) return undefined;
  const text = parts.join(', ');
  return text.length > LONGEST_VALUE ? undefined : text;
}

export function changesBetween(
  { fields: before = {} }: Snapshot,
  { fields: after = {} }: Snapshot,
) {
  return Object.keys({ ...before, ...after })
    .filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]))
    .map((field) => ({ field, from: shown(before[field]), to: shown(after[field]) }));
}
