import { Module } from '@nestjs/common';
import { RunsModule } from '../runs/runs.module.js';
import { MembersController } from './members.controller.js';
import { MembersService } from './members.service.js';
import { ProjectsController } from './projects.controller.js';
import { ProjectsService } from './projects.service.js';
import { Purge } from './purge.js';
import { SampleService } from './sample.service.js';

@Module({
  imports: [RunsModule],
  controllers: [ProjectsController, MembersController],
  providers: [ProjectsService, MembersService, SampleService, Purge],
})
export class ProjectsModule {}
