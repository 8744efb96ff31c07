import { HttpStatus, Injectable } from '@nestjs/common';
import { Database, type Role } from '@qanat/db';
import { daysFromNow, hashToken, isWorthNoting, newToken, unexpired } from '../access/secrets.js';
import { ApiError, forbidden, found } from '../http/api-error.js';
import type { NewToken } from './tokens.schemas.js';

const include = { createdBy: true };

@Injectable()
export class TokensService {
  constructor(private readonly db: Database) {}

  list(projectId: string) {
    return this.db.apiToken.findMany({ where: { projectId }, include, orderBy: { id: 'desc' } });
  }

  async create(projectId: string, createdById: string, { name, role, days }: NewToken) {
    const { token, tokenHash } = newToken('qanat_');
    const expiresAt = days ? daysFromNow(days) : null;
    const data = { projectId, createdById, name, role, tokenHash, expiresAt };
    return { ...(await this.db.apiToken.create({ data, include })), token };
  }

  async revoke(projectId: string, id: string, userId: string, role: Role): Promise<void> {
    const token = found(await this.db.apiToken.findFirst({ where: { projectId, id } }), 'token');
    if (token.createdById !== userId && role !== 'owner') {
      throw forbidden('This token is someone else’s. Ask them, or an owner, to revoke it.');
    }
    await this.db.apiToken.delete({ where: { id } });
  }

  async authenticate(presented: string) {
    const tokenHash = hashToken(presented);
    const token = await this.db.apiToken.findFirst({
      where: { tokenHash, ...unexpired(), createdBy: { disabledAt: null } },
      include,
    });
    if (!token) {
      throw new ApiError(
        HttpStatus.UNAUTHORIZED,
        'INVALID_TOKEN',
        "This API token is unknown, expired or revoked. Make a new one in the project's settings.",
      );
    }
    if (isWorthNoting(token.lastUsedAt)) {
      await this.db.apiToken.updateMany({ where: { tokenHash }, data: { lastUsedAt: new Date() } });
    }
    return token;
  }
}
