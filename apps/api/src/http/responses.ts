import { applyDecorators, HttpCode, HttpStatus, SerializeOptions } from '@nestjs/common';
import { StreamableFile } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { safeFileName } from '@qanat/figures';
import { create as contentDisposition } from 'content-disposition';
import { z } from 'zod';
import { errorSchema } from './api-error.js';

const failure = ApiResponse({
  status: 'default',
  description: 'A refusal or a fault',
  standardSchema: errorSchema,
});

/** Documents the response, and passes it through `schema` so that no other field can leak. */
export function Returns(schema: z.ZodType, status = HttpStatus.OK) {
  return applyDecorators(
    HttpCode(status),
    ApiResponse({ status, description: 'Success', standardSchema: schema }),
    // Nest serialises a list item by item.
    SerializeOptions({ schema: schema instanceof z.ZodArray ? schema.element : schema }),
    failure,
  );
}

export function ReturnsNothing() {
  const status = HttpStatus.NO_CONTENT;
  return applyDecorators(HttpCode(status), ApiResponse({ status, description: 'Done' }), failure);
}

export function ReturnsFile(mediaType: string, description: string) {
  const content = { [mediaType]: { schema: { type: 'string' } } };
  return applyDecorators(ApiResponse({ status: HttpStatus.OK, description, content }), failure);
}

const mediaTypes = { csv: 'text/csv', json: 'application/json', html: 'text/html' };

/** A download named after `title`, which may be any text of a user's. */
export function download(
  title: string,
  extension: keyof typeof mediaTypes,
  content: string | Buffer,
): StreamableFile {
  return new StreamableFile(Buffer.isBuffer(content) ? content : Buffer.from(content), {
    type: `${mediaTypes[extension]}; charset=utf-8`,
    disposition: contentDisposition(`${safeFileName(title)}.${extension}`),
  });
}

/** Bytes that a user uploaded, typed so that no browser will show or run them. */
export function downloadBytes(fileName: string, bytes: Buffer): StreamableFile {
  const disposition = contentDisposition(safeFileName(fileName));
  return new StreamableFile(bytes, { type: 'application/octet-stream', disposition });
}
