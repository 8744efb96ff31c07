import { InputError } from '@qanat/stats';
import { availableParallelism, homedir } from 'node:os';
import path from 'node:path';
import { z } from 'zod';

function wholeNumber(min: number, max: number) {
  const error = `Give a whole number from ${min} to ${max}.`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.int(error).min(min).max(max));
}

const url = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `Write it like ${example}.` });

const folder = z
  .string()
  .min(1, 'Give a folder.')
  .transform((given) => path.resolve(given));

const logLevels = ['error', 'warn', 'info', 'debug', 'silent'] as const;

function defaultDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.getuid?.() === 0) return '/var/lib/qanat';
  if (process.platform === 'win32') return path.join(LOCALAPPDATA || homedir(), 'Qanat');
  if (process.platform === 'darwin')
    return path.join(homedir(), 'Library/Application Support/Qanat');
  return path.join(XDG_DATA_HOME || path.join(homedir(), '.local/share'), 'qanat');
}

const settingsSchema = z.object({
  port: wholeNumber(0, 65_535).default(3000),
  host: z.string().min(1, 'Give an address such as 127.0.0.1.').default('127.0.0.1'),
  publicUrl: url(/^https?$/, 'https://qanat.example.org')
    .transform((address) => new URL(address))
    .refine(({ pathname }) => pathname === '/', 'Give the portal a host name of its own, no path.')
    .optional(),
  dataDir: folder.default(defaultDataFolder),
  postgresBin: folder.optional(),
  databaseUrl: url(/^postgres(ql)?$/, 'postgresql://user:password@host:5432/name').optional(),
  redisUrl: url(/^rediss?$/, 'redis://host:6379').optional(),
  smtpUrl: url(/^smtps?$/, 'smtp://user:password@host:587').optional(),
  mailFrom: z.email('Give an address such as qanat@example.org.').optional(),
  proxies: wholeNumber(0, 8).default(0),
  threads: wholeNumber(1, 256).default(availableParallelism),
  concurrency: wholeNumber(1, 64).default(2),
  longRunSeconds: wholeNumber(0, 3600).default(10),
  runMemoryMb: wholeNumber(32, 262_144).optional(),
  healthPort: wholeNumber(1, 65_535).optional(),
  metricsToken: z.string().min(16, 'Give at least 16 characters.').optional(),
  logLevel: z.enum(logLevels, `Choose one of: ${logLevels.join(', ')}.`).default('info'),
});
export type Settings = z.output<typeof settingsSchema>;
export type Flags = Partial<Record<keyof Settings, string>>;

const variables: Record<keyof Settings, string> = {
  port: 'PORT',
  host: 'HOST',
  publicUrl: 'PUBLIC_URL',
  dataDir: 'QANAT_DATA_DIR',
  postgresBin: 'QANAT_POSTGRES_BIN',
  databaseUrl: 'DATABASE_URL',
  redisUrl: 'REDIS_URL',
  smtpUrl: 'SMTP_URL',
  mailFrom: 'QANAT_MAIL_FROM',
  proxies: 'QANAT_PROXIES',
  threads: 'QANAT_THREADS',
  concurrency: 'QANAT_CONCURRENCY',
  longRunSeconds: 'QANAT_LONG_RUN_SECONDS',
  runMemoryMb: 'QANAT_RUN_MEMORY_MB',
  healthPort: 'QANAT_HEALTH_PORT',
  metricsToken: 'QANAT_METRICS_TOKEN',
  logLevel: 'QANAT_LOG_LEVEL',
};

/** Flags win over the environment, in which an empty variable counts as unset. */
export function readSettings(flags: Flags, environment = process.env): Settings {
  const keys = settingsSchema.keyof().options;
  const given = keys.map((key) => [key, flags[key] ?? (environment[variables[key]] || undefined)]);
  const parsed = settingsSchema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;

  const [{ path: issuePath, message }] = parsed.error.issues;
  const key = issuePath[0] as keyof Settings;
  const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  // The value is not repeated, as it may hold a password.
  const source = flags[key] === undefined ? variables[key] : flag;
  throw new InputError('INVALID_SETTING', `${source} is not valid. ${message}`);
}
