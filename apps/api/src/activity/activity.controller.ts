import { Controller, Get, Param, Query } from '@nestjs/common';
import { Database } from '@qanat/db';
import { z } from 'zod';
import { Allow } from '../access/access.js';
import { id, person, timestamp } from '../http/fields.js';
import { Returns } from '../http/responses.js';

const value = z
  .union([z.string(), z.number(), z.boolean()])
  .nullable()
  .optional()
  .describe('Absent if too large to show.');

const activitySchema = z
  .object({
    id,
    user: person.nullable(),
    tokenName: z.string().nullable().describe('The API token that it was done with.'),
    action: z.string().describe("The words between the person's name and the subject's."),
    subjectKind: z.string(),
    subjectId: id.nullable().describe('Null if the action removed it.'),
    subjectName: z.string().nullable(),
    changes: z.object({ field: z.string(), from: value, to: value }).array(),
    createdAt: timestamp,
  })
  .meta({ id: 'Activity' });

const pageSchema = z.strictObject({
  limit: z.coerce.number<number>().int().min(1).max(1000).default(100),
  before: id.optional().describe('The last line of the previous page.'),
});

@Controller('projects/:projectId/activity')
export class ActivityController {
  constructor(private readonly db: Database) {}

  /** Newest first: ids are in order of creation. */
  @Get()
  @Allow('viewer')
  @Returns(activitySchema.array())
  list(
    @Param('projectId') projectId: string,
    @Query({ schema: pageSchema }) page: z.infer<typeof pageSchema>,
  ) {
    return this.db.activity.findMany({
      where: { projectId, id: { lt: page.before } },
      include: { user: true },
      orderBy: { id: 'desc' },
      take: page.limit,
    });
  }
}
