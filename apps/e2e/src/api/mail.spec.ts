import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Database, findEmbeddedPostgres, queueMail, redeliver } from '@qanat/db';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startMailServer, startPortal } from '../testing/index.js';

describe('mail', () => {
  let server, portal, db;

  beforeAll(async () => {
    server = await startMailServer();
    const env = { SMTP_URL: server.url, QANAT_MAIL_FROM: 'portal@example.org' };
    portal = await startPortal({ env });
    await portal.startWorker();
    db = new Database(await findEmbeddedPostgres(path.join(portal.dataDir, 'postgres')));
  });
  afterAll(async () => {
    await db?.$disconnect();
    await portal?.stop();
    await server?.stop();
  });

  async function settled(mailId) {
    while (await db.delivery.count({ where: { mailId, status: 'queued' } })) await sleep(100);
    return db.delivery.findMany({ where: { mailId }, orderBy: { recipient: 'asc' } });
  }

  it('reaches each recipient once and alone, with two workers', async () => {
    const to = Array.from({ length: 12 }, (_, i) => `reader${i}@example.org`);
    const content = Uint8Array.from({ length: 256 }, (_, i) => i);
    const attachments = [
      { fileName: 'a\r\nX-Added: 1.pdf', mediaType: 'application/pdf', content },
    ];
    const subject = 'Dry\r\nBcc: other@example.org';
    await settled(await queueMail(db, { to, subject, text: 'تبریز', attachments }));

    for (const address of to) {
      const [mail, ...copies] = server.mailsTo(address);
      expect(copies).toEqual([]);
      expect(mail).toMatchObject({ to: [address], text: 'تبریز' });
      expect(mail.headers).toMatchObject({
        from: 'Qanat <portal@example.org>',
        to: address,
        subject: 'Dry Bcc: other@example.org',
      });
      expect(mail.part('application/pdf').content).toEqual(Buffer.from(content));
      expect(mail.part('application/pdf').headers).not.toHaveProperty('x-added');
    }
    expect(server.mailsTo('other@example.org')).toEqual([]);
  });

  it('is tried again after a passing refusal, and after a final one only when asked', async () => {
    const to = ['busy@example.org', 'gone@example.org'];
    Object.assign(server.refusals, { [to[0]]: [451], [to[1]]: [550] });
    const mailId = await queueMail(db, { to, subject: 'Dry', text: 'Dry' });
    const [busy, gone] = await settled(mailId);
    expect(busy).toMatchObject({ status: 'sent', attempts: 2, error: null });
    expect(gone).toMatchObject({ status: 'failed', attempts: 1 });
    expect(gone.error).toMatch(/550 Mailbox refuses/);

    expect(await redeliver(db, { id: busy.id })).toBe(0);
    expect(await redeliver(db, { id: gone.id })).toBe(1);
    expect((await settled(mailId))[1].status).toBe('sent');
  });
});
