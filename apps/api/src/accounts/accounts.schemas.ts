import { z } from 'zod';
import { id, name, timestamp } from '../http/fields.js';

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(z.regexes.unicodeEmail, 'Write it like name@example.org');

const password = z.string().max(1000);
const newPassword = password.min(8, 'Use at least 8 characters');
const secret = z.string().max(200);

export const signUpSchema = z
  .strictObject({
    name,
    email,
    password: newPassword,
    invitation: secret.optional().describe("The last part of an invitation's link."),
    setUpCode: secret.optional().describe('For the first account: the code printed at start.'),
  })
  .meta({ id: 'SignUp' });
export type SignUp = z.infer<typeof signUpSchema>;

export const signInSchema = z.strictObject({ email, password }).meta({ id: 'SignIn' });
export type SignIn = z.infer<typeof signInSchema>;

export const accountSchema = z
  .object({ id, name: z.string(), email: z.string(), isAdministrator: z.boolean() })
  .meta({ id: 'Account' });

export const authStateSchema = z
  .object({
    hasAccounts: z.boolean(),
    signUp: z.enum(['open', 'invitation', 'code']).describe('What a new account needs.'),
    user: accountSchema.nullable(),
  })
  .meta({ id: 'AuthState' });

export const passwordChangeSchema = z
  .strictObject({ currentPassword: password, password: newPassword })
  .meta({ id: 'PasswordChange' });
export type PasswordChange = z.infer<typeof passwordChangeSchema>;

export const resetRequestSchema = z.strictObject({ email }).meta({ id: 'ResetRequest' });
export type ResetRequest = z.infer<typeof resetRequestSchema>;

export const passwordResetSchema = z
  .strictObject({ token: secret, password: newPassword })
  .meta({ id: 'PasswordReset' });
export type PasswordReset = z.infer<typeof passwordResetSchema>;

export const loginSchema = z
  .object({
    id,
    userAgent: z.string().nullable(),
    address: z.string().nullable().describe('The network address that it was made from.'),
    isCurrent: z.boolean(),
    createdAt: timestamp,
    lastSeenAt: timestamp,
  })
  .meta({ id: 'Login' });
