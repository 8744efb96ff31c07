import { applyDecorators, createParamDecorator, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiCookieAuth, ApiExtension } from '@nestjs/swagger';
import type { Role, Row } from '@qanat/db';
import type { Request } from 'express';

/** Who may call a route. A role means that one or a higher in the project of `:projectId`. */
export type Access = 'anyone' | 'signed-in' | 'administrator' | Role;

export interface AccessRule {
  access: Access;
  /** An API token will not do. */
  inPerson?: boolean;
  /** It also reaches a deleted project that can still be restored. */
  whenDeleted?: boolean;
}

export const ACCESS = Symbol('access');

export interface GuardedRequest extends Request {
  user?: Row.User;
  /** In the project of `:projectId`. */
  role?: Role;
  /** The API token that stands in for the user. */
  token?: Row.ApiToken;
}

export const rank: Record<Role, number> = { viewer: 0, editor: 1, owner: 2 };

export const isRole = (access: Access): access is Role => access in rank;

/** Opens a route, which is closed to all without it. OpenAPI shows it as `x-access`. */
export function Allow(access: Access, options: Omit<AccessRule, 'access'> = {}) {
  const takesToken = (access === 'viewer' || access === 'editor') && !options.inPerson;
  return applyDecorators(
    SetMetadata(ACCESS, { access, ...options }),
    ApiExtension('x-access', access),
    ...(access === 'anyone' ? [] : [ApiCookieAuth()]),
    ...(takesToken ? [ApiBearerAuth()] : []),
  );
}

export const CurrentUser = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<GuardedRequest>().user,
);

export const CurrentRole = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<GuardedRequest>().role,
);
