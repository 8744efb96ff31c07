import { expect, it } from '@jest/globals';
import { inflateSync } from 'node:zlib';
import { reportToPdf } from './document.js';

const names = ['<script>alert(1)</script>', '=1+1', 'Line\nbreak', ') Tj /JavaScript (', 'تبریز'];

/** The characters that the file's fonts say they print. */
function printedCharacters(file) {
  const maps = [...file.matchAll(/stream\n(.*?)\nendstream/gs)]
    .map(([, packed]) => inflateSync(Buffer.from(packed, 'latin1')).toString('latin1'))
    .filter((stream) => stream.includes('begincmap'));
  return String.fromCharCode(
    ...(maps.join().match(/\b[\da-f]{4}\b/g) ?? []).map((hex) => parseInt(hex, 16)),
  );
}

it('prints a long table over several pages, with any name as text', async () => {
  const table = {
    kind: 'table',
    id: 'stations',
    title: 'Stations',
    columns: [{ key: 'name', label: 'Station' }],
    rows: Array.from({ length: 60 }, (_, i) => ({ cells: { name: names[i % names.length] } })),
  };
  const bytes = await reportToPdf({
    presentation: {
      title: 'Bulletin',
      findings: names,
      keyFigures: [],
      sections: [{ id: 'all', title: 'All', blocks: [table] }],
      method: 'None.',
    },
    warnings: [],
    masthead: { title: 'Bulletin', subject: names[0], period: 'May', dateline: 'June', marks: [] },
    swatches: new Map(),
  });
  const file = Buffer.from(bytes).toString('latin1');
  expect(file.match(/\/Type \/Page\n/g)).toHaveLength(2);
  expect(file).not.toContain('/JavaScript');
  expect([...printedCharacters(file)]).toEqual(expect.arrayContaining([...'<=+تبرز']));
});
