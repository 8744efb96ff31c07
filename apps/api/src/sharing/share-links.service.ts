import { HttpStatus, Inject, Injectable } from '@nestjs/common';
import { Database, type Prisma } from '@qanat/db';
import type { GuardedRequest } from '../access/access.js';
import { daysFromNow, hashToken, newToken, unexpired } from '../access/secrets.js';
import { ApiError, conflict, found, notFound } from '../http/api-error.js';
import { linkTo } from '../http/links.js';
import { SETTINGS, type ApiSettings } from '../settings.js';
import type { NewShareLink } from './sharing.schemas.js';

const select = { id: true, title: true, status: true };
const include = { createdBy: true, run: { select }, report: { select } };

function describe(link: Prisma.ShareLinkGetPayload<{ include: typeof include }>) {
  const { id: targetId, title } = found(link.run ?? link.report, 'result');
  return { ...link, targetId, title, kind: link.run ? 'run' : 'report' } as const;
}

@Injectable()
export class ShareLinksService {
  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  async list(projectId: string) {
    const where = { projectId, ...unexpired() };
    return (await this.db.shareLink.findMany({ where, include, orderBy: { id: 'desc' } })).map(
      describe,
    );
  }

  async create(
    projectId: string,
    { runId, reportId, days }: NewShareLink,
    request: GuardedRequest,
  ) {
    const query = { where: { projectId, id: runId ?? reportId }, select };
    const target = await (runId ? this.db.run.findFirst(query) : this.db.report.findFirst(query));
    const { status } = found(target, runId ? 'run' : 'report');
    if (status !== 'succeeded') {
      throw conflict('NO_RESULT', `Its status is "${status}". Share it once it has a result.`);
    }
    const { token, tokenHash } = newToken();
    const expiresAt = days ? daysFromNow(days) : null;
    const data = {
      projectId,
      runId,
      reportId,
      tokenHash,
      expiresAt,
      createdById: request.user?.id,
    };
    const link = linkTo(`/shared/${token}`, request, this.settings);
    return { ...describe(await this.db.shareLink.create({ data, include })), link };
  }

  async revoke(projectId: string, id: string): Promise<void> {
    const { count } = await this.db.shareLink.deleteMany({ where: { projectId, id } });
    if (count === 0) throw notFound('link');
  }

  async open(token: string) {
    const where = { tokenHash: hashToken(token), ...unexpired(), project: { deletedAt: null } };
    const link = await this.db.shareLink.findFirst({ where, include });
    if (link) return describe(link);
    const message = 'This link has expired or has been revoked. Ask its sender for a new one.';
    throw new ApiError(HttpStatus.NOT_FOUND, 'LINK_LAPSED', message);
  }
}
