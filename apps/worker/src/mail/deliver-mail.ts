import type { Database, Prisma, Row } from '@qanat/db';
import type { Chore } from '@qanat/queue';
import { createTransport } from 'nodemailer';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
/** The pause after each failed attempt; together about a day. */
const PAUSES_MS = [5 * SECOND, 30 * SECOND, ...[2, 10, 60, 360, 960].map((n) => n * MINUTE)];
/** If a worker dies in mid-delivery, another takes over after this. */
const LEASE_MS = 10 * MINUTE;
const LONGEST_ERROR = 500;

export interface MailSettings {
  /** Without it, mail is kept in the outbox. */
  smtpUrl?: string;
  mailFrom?: string;
  publicUrl?: URL;
}

const after = (milliseconds: number) => new Date(Date.now() + milliseconds);

/** The server refuses this very recipient or message. A wrong password or address can be mended. */
function isFinal(error: unknown): boolean {
  const { command, responseCode } = Object(error);
  return responseCode >= 500 && ['RCPT TO', 'DATA'].includes(command);
}

function failure(error: unknown, attempts: number): Prisma.DeliveryUpdateManyMutationInput {
  const message = error instanceof Error ? error.message : String(error);
  const noted = { error: message.replace(/\p{Cc}+/gu, ' ').slice(0, LONGEST_ERROR) };
  const pause = isFinal(error) ? undefined : PAUSES_MS.at(attempts - 1);
  return pause ? { ...noted, nextAttemptAt: after(pause) } : { ...noted, status: 'failed' };
}

async function claimNext(db: Database): Promise<Row.Delivery | undefined> {
  for (;;) {
    const due = { status: 'queued', nextAttemptAt: { lte: new Date() } } as const;
    const next = await db.delivery.findFirst({ where: due, orderBy: { nextAttemptAt: 'asc' } });
    if (!next) return undefined;
    const claimed = await db.delivery.updateManyAndReturn({
      where: { id: next.id, ...due },
      data: { attempts: { increment: 1 }, nextAttemptAt: after(LEASE_MS) },
    });
    if (claimed.length > 0) return claimed[0];
  }
}

/** Sends the mail that is due, until none is left or `stopping` aborts. Workers may call it at once. */
async function deliverMail(
  db: Database,
  { smtpUrl, mailFrom, publicUrl }: MailSettings,
  stopping: AbortSignal,
): Promise<void> {
  if (smtpUrl === undefined) {
    await db.delivery.updateMany({ where: { status: 'queued' }, data: { status: 'kept' } });
    return;
  }
  const sender = mailFrom ?? `qanat@${publicUrl?.hostname ?? 'localhost'}`;
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: 15 * SECOND,
    greetingTimeout: 15 * SECOND,
    socketTimeout: MINUTE,
    disableFileAccess: true,
    disableUrlAccess: true,
  });

  async function send({ id, mailId, recipient }: Row.Delivery) {
    const { subject, text, html, attachments } = await db.mail.findUniqueOrThrow({
      where: { id: mailId },
      include: { attachments: { orderBy: { position: 'asc' } } },
    });
    await transport.sendMail({
      from: { name: 'Qanat', address: sender },
      to: { name: '', address: recipient },
      // The same on each attempt, so that a mailbox can drop a copy sent again after a crash.
      messageId: `<${id}@${sender.split('@').at(-1)}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      subject,
      text,
      html: html ?? undefined,
      attachments: attachments.map(({ fileName, mediaType, content }) => ({
        filename: fileName,
        contentType: mediaType,
        content: Buffer.from(content),
      })),
    });
  }

  while (!stopping.aborted) {
    const delivery = await claimNext(db);
    if (!delivery) return;
    const { id, attempts } = delivery;
    const data = await send(delivery).then(
      () => ({ status: 'sent', sentAt: new Date(), error: null }) as const,
      (error: unknown) => failure(error, attempts),
    );
    await db.delivery.updateMany({ where: { id, attempts }, data });
  }
}

export const mailChore = (db: Database, settings: MailSettings, stopping: AbortSignal): Chore => ({
  name: 'deliver-mail',
  everyMs: 2 * SECOND,
  run: () => deliverMail(db, settings, stopping),
});
