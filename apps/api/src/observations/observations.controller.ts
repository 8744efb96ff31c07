import { Body, Controller, Param, Post } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns } from '../http/responses.js';
import { appendedSchema, observationsSchema } from './observations.schemas.js';
import type { Appended, Observations } from './observations.schemas.js';
import { ObservationsService } from './observations.service.js';

function wording(_request: unknown, { added, replaced }: Appended): string | null {
  const some = (verb: string, count: number) =>
    count > 0 ? [`${verb} ${count} observation${count > 1 ? 's' : ''}`] : [];
  const parts = [...some('added', added), ...some('replaced', replaced)];
  return parts.length > 0 ? `${parts.join(' and ')} in the record` : null;
}

@Controller('projects/:projectId/series/:seriesId/observations')
export class ObservationsController {
  constructor(private readonly observations: ObservationsService) {}

  @Post()
  @Allow('editor')
  @Logs(wording)
  @Returns(appendedSchema)
  append(
    @Param('projectId') projectId: string,
    @Param('seriesId') seriesId: string,
    @Body({ schema: observationsSchema }) body: Observations,
  ) {
    return this.observations.append(projectId, seriesId, body);
  }
}
