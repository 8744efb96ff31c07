import { recoverAccount } from '@qanat/api';
import { Database } from '@qanat/db';
import { findDatabase } from './find-database.js';
import { readSettings, type Flags } from './settings.js';

export async function resetPassword(email: string, flags: Flags): Promise<void> {
  const db = new Database(await findDatabase(readSettings(flags)));
  try {
    console.log(`The password of ${email} is now: ${await recoverAccount(db, email)}`);
    console.log('Sign in with it, then choose your own under Your account.');
  } finally {
    await db.$disconnect();
  }
}
