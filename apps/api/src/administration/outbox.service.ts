import { Injectable } from '@nestjs/common';
import { Database, redeliver, type DeliveryStatus } from '@qanat/db';
import { found, notFound } from '../http/api-error.js';
import { downloadBytes } from '../http/responses.js';

const SHOWN = 500;

/** The administrator reads only the mail that someone has to pass on by hand. */
const undelivered: DeliveryStatus[] = ['kept', 'failed'];

@Injectable()
export class OutboxService {
  constructor(private readonly db: Database) {}

  async list() {
    const attachments = { omit: { content: true }, orderBy: { position: 'asc' } } as const;
    const deliveries = await this.db.delivery.findMany({
      include: { mail: { omit: { html: true }, include: { attachments } } },
      orderBy: { id: 'desc' },
      take: SHOWN,
    });
    return deliveries.map(({ mail, ...delivery }) => ({
      ...mail,
      ...delivery,
      ...(!undelivered.includes(delivery.status) && { text: null, attachments: [] }),
    }));
  }

  async retry(id: string): Promise<void> {
    if ((await redeliver(this.db, { id })) === 0) throw notFound('undelivered mail');
  }

  async attachment(id: string, position: number) {
    const attachment = await this.db.mailAttachment.findFirst({
      where: { position, mail: { deliveries: { some: { id, status: { in: undelivered } } } } },
    });
    const { fileName, content } = found(attachment, 'attachment');
    return downloadBytes(fileName, Buffer.from(content));
  }
}
