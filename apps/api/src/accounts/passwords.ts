import { hash, verify } from '@node-rs/argon2';
import type { Database, Queries, Row } from '@qanat/db';
import { InputError } from '@qanat/stats';
import { newCode } from '../access/secrets.js';
import { forgetSignInAttempts } from './rate-limits.js';

/** One password can be typed as different code points on different keyboards. */
const normalised = (password: string) => password.normalize('NFKC');

/** The library's algorithm is argon2id unless told otherwise. */
export const hashPassword = (password: string) =>
  hash(normalised(password), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });

export const isPasswordOf = (user: Row.User, password: string) =>
  verify(user.passwordHash, normalised(password));

/** Ends the user's sign-ins, and the password links on their way to them. */
export async function signOutEverywhere(transaction: Queries, userId: string): Promise<void> {
  await transaction.login.deleteMany({ where: { userId } });
  await transaction.passwordReset.deleteMany({ where: { userId } });
}

export async function replacePassword(transaction: Queries, user: Row.User, password: string) {
  const passwordHash = await hashPassword(password);
  await transaction.user.update({ where: { id: user.id }, data: { passwordHash } });
  await signOutEverywhere(transaction, user.id);
  await forgetSignInAttempts(transaction, user.email);
}

/** Enables an account and gives it a random password, which is returned. */
export function recoverAccount(db: Database, email: string): Promise<string> {
  return db.$transaction(async (transaction) => {
    const where = { email: email.trim().toLowerCase() };
    const user = await transaction.user.findUnique({ where });
    if (!user) {
      const administrators = await transaction.user.findMany({ where: { isAdministrator: true } });
      const cure = administrators.length
        ? `The administrators are: ${administrators.map((each) => each.email).join(', ')}.`
        : 'This portal has no accounts yet: open it and create the first.';
      throw new InputError('UNKNOWN_ACCOUNT', `${email} has no account here. ${cure}`);
    }
    const password = newCode();
    await replacePassword(transaction, user, password);
    await transaction.user.update({ where, data: { disabledAt: null } });
    return password;
  });
}
