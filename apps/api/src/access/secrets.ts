import { DAY, MINUTE } from '@qanat/hydro';
import { createHash, randomBytes, randomInt } from 'node:crypto';
import { z } from 'zod';

export const hashToken = (token: string) => createHash('sha256').update(token).digest('hex');

/** A secret to hand out once, and the hash that is stored in its place. */
export function newToken(prefix = '') {
  const token = prefix + randomBytes(32).toString('base64url');
  return { token, tokenHash: hashToken(token) };
}

/** Without the characters that are easily taken for one another. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

/** A secret of 79 bits that a person can read off a terminal and type. */
export function newCode(): string {
  const letter = () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)];
  return Array.from({ length: 4 }, () => Array.from({ length: 4 }, letter).join('')).join('-');
}

export const lifetimeDays = z.int().min(1).max(3650).describe('Days until it expires.');

export const daysFromNow = (days: number) => new Date(Date.now() + days * DAY);

/** For rows whose expiry is optional. */
export const unexpired = () => ({ OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] });

/** A secret's last use is noted at most once a minute, so that reading does not mean writing. */
export const isWorthNoting = (lastUse: Date | null) =>
  lastUse === null || Date.now() - lastUse.getTime() > MINUTE;
