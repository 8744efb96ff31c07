import { Inject, Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Database, toJson } from '@qanat/db';
import type { Logger } from 'pino';
import { concatMap } from 'rxjs';
import type { GuardedRequest } from '../access/access.js';
import { LOGGER } from '../settings.js';
import { LOGS, type Wording } from './logs.js';
import { changesBetween, project, subjects } from './subjects.js';

type Answer = { id?: string; userId?: string } | undefined;

/** What a route acts on, read from its path; `id` is unknown until the answer if it makes it. */
function targetOf({ route, params }: GuardedRequest) {
  const ids = params as Partial<Record<string, string>>;
  const [collection, parameter = ''] = String(route.path).split('/').slice(4);
  const subject = subjects[collection] ?? project;
  const id = subject === project ? ids.projectId : ids[parameter.slice(1)];
  return { subject, id, projectId: ids.projectId };
}

/**
 * Writes a line in a project's log for each change that succeeds there, so that no route can be
 * left out. A route that makes a project is logged if it says `@Logs` and answers with the project.
 */
@Injectable()
export class ActivityInterceptor implements NestInterceptor {
  constructor(
    private readonly reflector: Reflector,
    private readonly db: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler<Answer>) {
    const request = context.switchToHttp().getRequest<GuardedRequest>();
    const wording = this.reflector.get<Wording | undefined>(LOGS, context.getHandler());
    const { method } = request;
    const { subject, id, projectId } = targetOf(request);
    if (method === 'GET' || method === 'HEAD' || wording === null || !(projectId ?? wording)) {
      return next.handle();
    }
    const before = id && projectId ? await subject.read(this.db, { projectId, id }) : null;

    const record = async (answer: Answer) => {
      const answerId = answer?.id ?? answer?.userId ?? '';
      const key = { projectId: projectId ?? answerId, id: id ?? answerId };
      const after = key.id ? await subject.read(this.db, key) : null;
      const changes = before && after ? changesBetween(before, after) : [];
      if (!wording && method === 'PATCH' && changes.length === 0) return;

      const verb = method === 'DELETE' ? 'deleted' : id ? 'changed' : 'added';
      const action = typeof wording === 'function' ? wording(request, answer) : wording;
      if (action === null) return;
      const snapshot = after ?? before;
      await this.db.activity.create({
        data: {
          projectId: key.projectId,
          userId: request.user?.id,
          tokenName: request.token?.name,
          action: action ?? `${verb} the ${subject.kind}`,
          subjectKind: snapshot?.about?.kind ?? subject.kind,
          subjectId: snapshot?.about?.id ?? (after && key.id),
          subjectName: snapshot?.name,
          changes: toJson(changes),
        },
      });
    };

    return next.handle().pipe(
      concatMap(async (answer) => {
        // The change has been made, so the caller must not be told that it failed.
        await record(answer).catch((err) => this.logger.error({ err }, 'A change was not logged'));
        return answer;
      }),
    );
  }
}
