import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import type { Request } from 'express';

export const LOGS = Symbol('logs');

/** The words between a person's name and the subject's. Null leaves no line. */
export type Wording<Answer = unknown> =
  string | null | ((request: Request, answer: Answer) => string | null);

/** Words a route's line in the activity log, where "added", "changed" or "deleted" will not do. */
export const Logs = <Answer>(wording: Wording<Answer>) => SetMetadata(LOGS, wording);

/** For a route that changes nothing, though it is no GET. */
export const NotLogged = () => applyDecorators(Logs(null), ApiExtension('x-logged', false));
