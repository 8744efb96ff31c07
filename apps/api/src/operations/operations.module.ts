import { Module } from '@nestjs/common';
import { MetricsController } from './metrics.controller.js';
import { MetricsService } from './metrics.service.js';
import { RequestsService } from './requests.service.js';

@Module({ controllers: [MetricsController], providers: [MetricsService, RequestsService] })
export class OperationsModule {}
