import { Controller, Get, Param, Query } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Returns, ReturnsFile } from '../http/responses.js';
import { ReportsService } from '../reports/reports.service.js';
import { ResultsService } from '../runs/results.service.js';
import { pageQuerySchema, presentedRunSchema, type PageQuery } from '../runs/runs.schemas.js';
import { ShareLinksService } from './share-links.service.js';
import { sharedSchema } from './sharing.schemas.js';

const presentedSchema = presentedRunSchema
  .pick({ presentation: true, warnings: true })
  .meta({ id: 'SharedPresentation' });

/** What a read-only link shows. The token alone says what: no route here takes an id. */
@Controller('shared/:token')
export class SharedController {
  constructor(
    private readonly links: ShareLinksService,
    private readonly results: ResultsService,
    private readonly reports: ReportsService,
  ) {}

  @Get()
  @Allow('anyone')
  @Returns(sharedSchema)
  get(@Param('token') token: string) {
    return this.links.open(token);
  }

  @Get('presentation')
  @Allow('anyone')
  @Returns(presentedSchema)
  async presentation(
    @Param('token') token: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ) {
    const { kind, projectId, targetId } = await this.links.open(token);
    if (kind === 'report') return this.reports.presentation(projectId, targetId);
    return this.results.presentation(projectId, targetId, query.page);
  }

  @Get('file')
  @Allow('anyone')
  @ReturnsFile('application/octet-stream', "A run's HTML report, or a bulletin's PDF")
  async file(@Param('token') token: string, @Query({ schema: pageQuerySchema }) query: PageQuery) {
    const { kind, projectId, targetId } = await this.links.open(token);
    if (kind === 'report') return this.reports.file(projectId, targetId, 'bulletin.pdf');
    return this.results.html(projectId, targetId, query.page);
  }
}
