import { Inject, Injectable } from '@nestjs/common';
import { Database, type Row } from '@qanat/db';
import { DAY } from '@qanat/hydro';
import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { hashToken, isWorthNoting, newToken } from '../access/secrets.js';
import { notFound } from '../http/api-error.js';
import { isHttps, SETTINGS, type ApiSettings } from '../settings.js';

export const LOGIN_COOKIE = 'qanat_login';
const LIFETIME = 30 * DAY;

function presentedHash({ headers }: Request): string | undefined {
  const token = parseCookie(headers.cookie ?? '')[LOGIN_COOKIE];
  return token ? hashToken(token) : undefined;
}

/** Keeps browsers signed in. Only a hash of each token is stored. */
@Injectable()
export class LoginsService {
  private readonly cookie: CookieOptions;

  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) settings: ApiSettings,
  ) {
    this.cookie = { httpOnly: true, sameSite: 'lax', secure: isHttps(settings), path: '/' };
  }

  async begin(user: Row.User, response: Response): Promise<Row.User> {
    const { token, tokenHash } = newToken();
    const { ip: address, headers } = response.req;
    const userAgent = headers['user-agent']?.slice(0, 400);
    const expiresAt = new Date(Date.now() + LIFETIME);
    await this.db.login.deleteMany({ where: { userId: user.id, expiresAt: { lt: new Date() } } });
    await this.db.login.create({
      data: { userId: user.id, tokenHash, expiresAt, address, userAgent },
    });
    response.cookie(LOGIN_COOKIE, token, { ...this.cookie, maxAge: LIFETIME });
    return user;
  }

  async end(response: Response): Promise<void> {
    const tokenHash = presentedHash(response.req);
    if (tokenHash) await this.db.login.deleteMany({ where: { tokenHash } });
    response.clearCookie(LOGIN_COOKIE, this.cookie);
  }

  async userOf(request: Request): Promise<Row.User | undefined> {
    const tokenHash = presentedHash(request);
    if (!tokenHash) return undefined;
    const login = await this.db.login.findFirst({
      where: { tokenHash, expiresAt: { gt: new Date() }, user: { disabledAt: null } },
      include: { user: true },
    });
    if (login && isWorthNoting(login.lastSeenAt)) {
      await this.db.login.updateMany({ where: { tokenHash }, data: { lastSeenAt: new Date() } });
    }
    return login?.user;
  }

  async list(userId: string, request: Request) {
    const logins = await this.db.login.findMany({
      where: { userId, expiresAt: { gt: new Date() } },
      orderBy: { lastSeenAt: 'desc' },
    });
    const current = presentedHash(request);
    return logins.map((login) => ({ ...login, isCurrent: login.tokenHash === current }));
  }

  async revoke(userId: string, id: string): Promise<void> {
    const { count } = await this.db.login.deleteMany({ where: { userId, id } });
    if (count === 0) throw notFound('sign-in');
  }
}
