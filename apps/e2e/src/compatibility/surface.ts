import * as hydro from '@qanat/hydro';
import * as stats from '@qanat/stats';
import { repositoryRoot } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { launchQanat } from '../testing/processes.js';

const DEEPEST_FIELD = 3;

function routes(): string[] {
  const file = path.join(repositoryRoot, 'apps/api/dist/openapi.json');
  const document = JSON.parse(readFileSync(file, 'utf8'));

  /** A field that may be left out of a request gets a second line, which goes if it is demanded. */
  function fields(schema, isRequest, prefix = '', depth = 0): string[] {
    if (!schema || depth >= DEEPEST_FIELD) return [];
    const named = schema.$ref && document.components.schemas[schema.$ref.split('/').pop()];
    const parts = [named, schema.items, schema.anyOf, schema.oneOf, schema.allOf].flat();
    return [
      ...parts.flatMap((part) => fields(part, isRequest, prefix, depth)),
      ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
        prefix + name,
        ...(isRequest && !schema.required?.includes(name) ? [`${prefix}${name} optional`] : []),
        ...fields(field, isRequest, `${prefix}${name}.`, depth + 1),
      ]),
    ];
  }
  const json = (message) => message?.content?.['application/json']?.schema;

  return Object.entries(document.paths).flatMap(([address, operations]) =>
    Object.entries(operations).flatMap(([method, { parameters = [], requestBody, responses }]) =>
      [
        '',
        ...parameters.filter((one) => one.in === 'query').map(({ name }) => ` query ${name}`),
        ...fields(json(requestBody), true).map((field) => ` takes ${field}`),
        ...Object.keys(responses)
          .filter((status) => status.startsWith('2'))
          .flatMap((status) => fields(json(responses[status]), false))
          .map((field) => ` gives ${field}`),
      ].map((detail) => `${method.toUpperCase()} ${address}${detail}`),
    ),
  );
}

async function commands(words: string[] = []): Promise<string[]> {
  const help = launchQanat([...words, '--help']);
  await help.exited;
  const [options, children = ''] = help.output().split(/^Commands:$/m);
  const flags = [...options.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  const lines = [[], ...flags].map((flag) => ['qanat', ...words].concat(flag).join(' '));
  for (const [, child] of children.matchAll(/^ {2}([a-z][\w-]*)/gm)) {
    if (child !== 'help') lines.push(...(await commands([...words, child])));
  }
  return lines;
}

/** All that a program can rely on, a line each: routes and their fields, flags, exported names. */
export async function describeSurface(): Promise<string[]> {
  const exported = Object.entries({ stats, hydro }).flatMap(([library, names]) =>
    Object.keys(names).map((name) => `import qanat/${library} ${name}`),
  );
  return [...new Set([...routes(), ...(await commands()), ...exported])].sort();
}
