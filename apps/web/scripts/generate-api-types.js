// Writes the types of every route and schema from the API's OpenAPI document.
import { mkdir, writeFile } from 'node:fs/promises';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const document = new URL('../../api/dist/openapi.json', import.meta.url);
const folder = new URL('../src/generated/', import.meta.url);

const types = await openapiTS(document, {
  defaultNonNullable: false,
  transform: ({ format }) =>
    format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
});
await mkdir(folder, { recursive: true });
await writeFile(new URL('api.ts', folder), astToString(types));
