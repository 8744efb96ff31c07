import { HttpStatus } from '@nestjs/common';
import { lockUntilCommit, type Database, type Queries } from '@qanat/db';
import { MINUTE } from '@qanat/hydro';
import type { Request } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';
import { hashToken } from '../access/secrets.js';
import { ApiError } from '../http/api-error.js';

const WINDOW = 15 * MINUTE;

/** For each key, the attempts allowed in the window. */
type Limits = Record<string, number>;

/** One subscriber holds a whole block of IPv6 addresses. */
const networkOf = (request: Request) => ipKeyGenerator(request.ip ?? '');

/** Hashed, as people sometimes type their password into the field for their address. */
const signInKey = (email: string) => `sign-in as ${hashToken(email)}`;

/** The tightest is for one account from one place, so that a stranger cannot lock its owner out. */
export const signInLimits = (email: string, request: Request): Limits => ({
  [`${signInKey(email)} from ${networkOf(request)}`]: 10,
  [`sign-in from ${networkOf(request)}`]: 50,
  [signInKey(email)]: 100,
});

export const resetLimits = (email: string, request: Request): Limits => ({
  [`reset of ${hashToken(email)}`]: 3,
  [`reset from ${networkOf(request)}`]: 20,
});

export const invitationLimits = (userId: string): Limits => ({ [`invitation by ${userId}`]: 100 });

function tooManyAttempts(request: Request, oldest: Date): ApiError {
  const wait = oldest.getTime() + WINDOW - Date.now();
  const minutes = Math.ceil(wait / MINUTE);
  request.res?.setHeader('Retry-After', Math.ceil(wait / 1000));
  return new ApiError(
    HttpStatus.TOO_MANY_REQUESTS,
    'TOO_MANY_ATTEMPTS',
    `There have been too many attempts. Try again in ${minutes} minute${minutes > 1 ? 's' : ''}.`,
  );
}

/**
 * Counts an attempt before it is made, so that many at once gain nothing, or refuses it. Returns
 * a function that takes it off the count again.
 */
export async function countAttempt(db: Database, request: Request, limits: Limits) {
  const attempts = await db.$transaction(async (transaction) => {
    await lockUntilCommit(transaction, 'attempts');
    await transaction.attempt.deleteMany({
      where: { createdAt: { lte: new Date(Date.now() - WINDOW) } },
    });
    for (const [key, allowed] of Object.entries(limits)) {
      const oldest = await transaction.attempt.findFirst({
        where: { key },
        orderBy: { createdAt: 'desc' },
        skip: allowed - 1,
      });
      if (oldest) throw tooManyAttempts(request, oldest.createdAt);
    }
    const data = Object.keys(limits).map((key) => ({ key }));
    return transaction.attempt.createManyAndReturn({ data });
  });
  return () => db.attempt.deleteMany({ where: { id: { in: attempts.map(({ id }) => id) } } });
}

export async function forgetSignInAttempts(db: Queries, email: string): Promise<void> {
  await db.attempt.deleteMany({ where: { key: { startsWith: signInKey(email) } } });
}
