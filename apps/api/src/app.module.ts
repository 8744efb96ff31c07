import { Module, StandardSchemaSerializerInterceptor } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { AccessGuard } from './access/access.guard.js';
import { AccountsModule } from './accounts/accounts.module.js';
import { ActivityModule } from './activity/activity.module.js';
import { AdministrationModule } from './administration/administration.module.js';
import { ArchivesController } from './archives/archives.controller.js';
import { CatalogueController } from './catalogue/catalogue.controller.js';
import { CommentsModule } from './comments/comments.module.js';
import { EventsModule } from './events/events.module.js';
import { HealthController } from './health.controller.js';
import { BodyInterceptor } from './http/body.interceptor.js';
import { ImportsModule } from './imports/imports.module.js';
import { InvitationsModule } from './invitations/invitations.module.js';
import { ObservationsModule } from './observations/observations.module.js';
import { OperationsModule } from './operations/operations.module.js';
import { ProjectsModule } from './projects/projects.module.js';
import { RecordsModule } from './records/records.module.js';
import { RegionsModule } from './regions/regions.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { RunsModule } from './runs/runs.module.js';
import { SharingModule } from './sharing/sharing.module.js';
import { StationsModule } from './stations/stations.module.js';
import { TokensModule } from './tokens/tokens.module.js';

@Module({
  imports: [
    AccountsModule,
    AdministrationModule,
    ProjectsModule,
    InvitationsModule,
    TokensModule,
    ActivityModule,
    CommentsModule,
    SharingModule,
    ObservationsModule,
    StationsModule,
    ImportsModule,
    RecordsModule,
    EventsModule,
    RunsModule,
    RegionsModule,
    ReportsModule,
    OperationsModule,
  ],
  controllers: [HealthController, CatalogueController, ArchivesController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_INTERCEPTOR, useClass: BodyInterceptor },
    { provide: APP_INTERCEPTOR, useClass: StandardSchemaSerializerInterceptor },
  ],
})
export class AppModule {}
