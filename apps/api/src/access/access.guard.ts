import { HttpStatus, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Database, type Role, type Row } from '@qanat/db';
import { LoginsService } from '../accounts/logins.service.js';
import { ApiError, forbidden, found, notFound } from '../http/api-error.js';
import { id } from '../http/fields.js';
import { restorableSince } from '../projects/retention.js';
import { TokensService } from '../tokens/tokens.service.js';
import { ACCESS, isRole, rank, type AccessRule, type GuardedRequest } from './access.js';

/**
 * Decides who may call each route. Services then look up every other id, from the path or the
 * body, within the project that this guard has cleared.
 */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly logins: LoginsService,
    private readonly tokens: TokensService,
    private readonly db: Database,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.get<AccessRule | undefined>(ACCESS, context.getHandler());
    if (rule === undefined) throw forbidden('This route is open to nobody.');
    const { access } = rule;
    if (access === 'anyone') return true;

    const request = context.switchToHttp().getRequest<GuardedRequest>();
    const user = await this.identify(request);
    for (const [key, value] of Object.entries(request.params)) {
      if (key.endsWith('Id') && !id.safeParse(value).success) throw notFound('item');
    }
    if (isRole(access)) {
      request.role = await this.roleOf(user, request, rule);
      if (rank[request.role] < rank[access]) {
        throw forbidden(
          `This needs the ${access} role, and yours is ${request.role}. Ask an owner.`,
        );
      }
    }
    if (request.token && (rule.inPerson || !isRole(access))) {
      throw forbidden('An API token cannot do this. Sign in instead.');
    }
    if (access === 'administrator' && !user.isAdministrator) {
      throw forbidden('Only an administrator of the portal can do this. Ask one.');
    }
    return true;
  }

  private async identify(request: GuardedRequest): Promise<Row.User> {
    // A proxy in front may use the header for a scheme of its own.
    const bearer = /^Bearer +(qanat_\S*)$/i.exec(request.headers.authorization ?? '')?.[1];
    const token = bearer ? await this.tokens.authenticate(bearer) : undefined;
    request.token = token;
    request.user = token?.createdBy ?? (await this.logins.userOf(request));
    if (request.user) return request.user;
    throw new ApiError(HttpStatus.UNAUTHORIZED, 'NOT_SIGNED_IN', 'Sign in to go on.');
  }

  private async roleOf(user: Row.User, request: GuardedRequest, rule: AccessRule): Promise<Role> {
    const { token } = request;
    const projectId = id.parse(request.params.projectId).toLowerCase();
    if (token && token.projectId !== projectId) throw notFound('project');
    const restorable = rule.whenDeleted ? [{ deletedAt: { gt: restorableSince() } }] : [];
    const member = await this.db.member.findFirst({
      where: { projectId, userId: user.id, project: { OR: [{ deletedAt: null }, ...restorable] } },
    });
    const { role } = found(member, 'project');
    return token && rank[token.role] < rank[role] ? token.role : role;
  }
}
