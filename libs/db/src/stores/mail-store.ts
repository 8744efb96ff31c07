import type { Queries } from '../database.js';

export interface NewMail {
  /** Each recipient gets a copy of their own, and sees no other's address. */
  to: string | string[];
  subject: string;
  text: string;
  /** Markup: users' text in it must have been escaped. */
  html?: string;
  attachments?: { fileName: string; mediaType: string; content: Uint8Array }[];
  /** The report that it carries or speaks of. */
  reportId?: string;
}

const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Leaves a mail for a worker to deliver, and returns its id. Call it in the transaction that it tells of. */
export async function queueMail(db: Queries, mail: NewMail): Promise<string> {
  const { to, subject, attachments = [], ...body } = mail;
  const { id } = await db.mail.create({
    select: { id: true },
    data: {
      ...body,
      subject: oneLine(subject),
      deliveries: { create: [...new Set([to].flat())].map((recipient) => ({ recipient })) },
      attachments: {
        create: attachments.map(({ fileName, mediaType, content }, position) => ({
          position,
          fileName: oneLine(fileName),
          mediaType,
          content: new Uint8Array(content),
        })),
      },
    },
  });
  return id;
}

/** Queues the failed or kept ones among these deliveries again. Returns how many they were. */
export async function redeliver(
  db: Queries,
  where: { id: string } | { mail: { reportId: string } },
): Promise<number> {
  const { count } = await db.delivery.updateMany({
    where: { ...where, status: { in: ['failed', 'kept'] } },
    data: { status: 'queued', attempts: 0, nextAttemptAt: new Date(), error: null },
  });
  return count;
}
