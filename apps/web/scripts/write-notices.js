// The built pages hold other people's code, whose licences ask that their notices travel with it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const built = fileURLToPath(new URL('../.next', import.meta.url));
/** In the pages, but named by no source map. */
const UNMAPPED = ['@fontsource-variable/inter', 'react', 'react-dom'];

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');

function mappedPackages() {
  const server = path.join(built, 'server');
  return readdirSync(server, { recursive: true })
    .filter((file) => file.endsWith('.map'))
    .flatMap((file) => {
      const map = JSON.parse(read(server, file));
      return (map.sections ?? [{ map }]).flatMap((section) => section.map.sources);
    })
    .flatMap(
      (source) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(decodeURIComponent(source))?.[1] ?? [],
    );
}

function folderOf(name, from) {
  const places = createRequire(path.join(from, 'package.json')).resolve.paths(name) ?? [];
  return places.map((place) => path.join(place, name)).find((folder) => existsSync(folder));
}

/** With all that they depend on, since small modules are inlined without a trace. */
function withDependencies(names) {
  const folders = new Set(names.flatMap((name) => folderOf(name, built) ?? []));
  for (const folder of folders) {
    const { name, dependencies = {} } = JSON.parse(read(folder, 'package.json'));
    // Next's are its build tools.
    if (name === 'next') continue;
    for (const needed of Object.keys(dependencies)) {
      const found = needed.startsWith('@types/') ? undefined : folderOf(needed, folder);
      if (found) folders.add(found);
    }
  }
  return [...folders];
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => read(folder, entry.name).trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

const notices = withDependencies([...new Set([...UNMAPPED, ...mappedPackages()])]).map(noticeOf);
writeFileSync(
  path.join(built, 'THIRD-PARTY-NOTICES.txt'),
  `${["The libraries in Qanat's built pages", ...notices.sort()].join(`\n\n${'='.repeat(80)}\n`)}\n`,
);
