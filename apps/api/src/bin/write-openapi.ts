import { writeFile } from 'node:fs/promises';
import { createApp, describeApi } from '../create-app.js';

const document = describeApi(await createApp());
await writeFile(new URL('../openapi.json', import.meta.url), JSON.stringify(document, null, 2));
