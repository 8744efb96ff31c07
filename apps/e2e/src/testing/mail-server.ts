import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';

/** Headers by their names in lower case, unfolded, and the decoded body. */
function readPart(raw: string) {
  const [head, ...rest] = raw.split('\r\n\r\n');
  const lines = head.replace(/\r\n[ \t]+/g, ' ').split('\r\n');
  const headers = Object.fromEntries(
    lines.map((line) => [line.split(':')[0].toLowerCase(), line.replace(/^[^:]*: ?/, '')]),
  );
  const body = rest.join('\r\n\r\n');
  const unquoted = () =>
    body
      .replaceAll('=\r\n', '')
      .replace(/=([\dA-F]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const encoding = headers['content-transfer-encoding'];
  const content =
    encoding === 'base64'
      ? Buffer.from(body, 'base64')
      : Buffer.from(encoding === 'quoted-printable' ? unquoted() : body, 'latin1');
  return { headers, content };
}

type Part = ReturnType<typeof readPart>;

function leaves(part: Part): Part[] {
  const boundary = part.headers['content-type']?.match(/boundary="?([^";]+)/)?.[1];
  if (!boundary) return [part];
  const pieces = part.content.toString('latin1').split(`--${boundary}`).slice(1, -1);
  return pieces.flatMap((piece) => leaves(readPart(piece.slice(2, -2))));
}

function readMail(to: string[], raw: string) {
  const whole = readPart(raw);
  const part = (type: string) =>
    leaves(whole).find(({ headers }) => headers['content-type']?.startsWith(type));
  return { to, headers: whole.headers, text: part('text/plain')?.content.toString() ?? '', part };
}

/** An SMTP server on loopback. `refusals` holds, by address, the codes to answer before accepting. */
export async function startMailServer() {
  const mails: ReturnType<typeof readMail>[] = [];
  const refusals: Record<string, number[]> = {};
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _, done) {
      const responseCode = refusals[address]?.shift();
      done(responseCode ? Object.assign(new Error('Mailbox refuses'), { responseCode }) : null);
    },
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString('latin1');
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mails.push(readMail(recipients, raw));
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const mailsTo = (address: string) => mails.filter(({ to }) => to.includes(address));

  return {
    url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    refusals,
    mailsTo,
    /** The mails to an address, once there are at least `count`. */
    async waitFor(address: string, count = 1) {
      while (mailsTo(address).length < count) await sleep(100);
      return mailsTo(address);
    },
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
