export interface ApiSettings {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** The address that people use, where a proxy stands in front. */
  publicUrl?: URL;
  /** Reverse proxies in front, whose word on a caller's address is believed. */
  proxies: number;
  databaseUrl: string;
  redisUrl?: string;
  /** Without it, mail stays in the outbox. */
  smtpUrl?: string;
  /** Threads for each run, by which estimates of time are scaled. */
  threads: number;
  /** Without it, metrics are shut. */
  metricsToken?: string;
  /** The Next.js app to serve beside the API. */
  web?: { folder: string; dev: boolean };
}

/** Injection tokens. */
export const SETTINGS = Symbol('settings');
export const LOGGER = Symbol('logger');

export const isLoopback = (name: string) =>
  /^((.+\.)?localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(name);

/** Whether people on other machines can reach the portal, directly or through a proxy. */
export function isExposed({ host, publicUrl, proxies }: ApiSettings): boolean {
  return !isLoopback(host) || !isLoopback(publicUrl?.hostname ?? host) || proxies > 0;
}

export function isHttps({ publicUrl }: ApiSettings): boolean {
  return publicUrl?.protocol === 'https:';
}
