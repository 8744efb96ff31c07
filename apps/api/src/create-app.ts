import 'reflect-metadata';
import { StandardSchemaValidationPipe, type Provider } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { Database } from '@qanat/db';
import { RunQueue } from '@qanat/queue';
import type { Logger } from 'pino';
import { LOGIN_COOKIE } from './accounts/logins.service.js';
import { AppModule } from './app.module.js';
import { invalidRequest } from './http/fields.js';
import { LOGGER, SETTINGS, type ApiSettings } from './settings.js';

export interface Resources {
  settings: ApiSettings;
  logger: Logger;
  db: Database;
  queue: RunQueue;
}

/** Without resources, the app can only describe its routes. */
export async function createApp(resources?: Resources): Promise<NestExpressApplication> {
  const providers: Provider[] = [
    { provide: SETTINGS, useValue: resources?.settings ?? null },
    { provide: LOGGER, useValue: resources?.logger ?? null },
    { provide: Database, useValue: resources?.db ?? null },
    { provide: RunQueue, useValue: resources?.queue ?? null },
  ];
  const app = await NestFactory.create<NestExpressApplication>(
    { module: AppModule, global: true, providers, exports: providers },
    {
      preview: resources === undefined,
      logger: ['error'],
      abortOnError: false,
      bodyParser: false,
      forceCloseConnections: true,
    },
  );
  app.setGlobalPrefix('api');
  app.useGlobalPipes(new StandardSchemaValidationPipe({ exceptionFactory: invalidRequest }));
  return app;
}

export function describeApi(app: NestExpressApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Qanat')
    .setDescription('Joint frequency analysis of floods, droughts and storms.')
    .setVersion('1')
    .addCookieAuth(LOGIN_COOKIE)
    .addBearerAuth({ type: 'http', bearerFormat: 'An API token' })
    .build();
  return SwaggerModule.createDocument(app, outline, {
    operationIdFactory: (controller, method) =>
      `${controller.replace(/Controller$/, '')}_${method}`,
  });
}
