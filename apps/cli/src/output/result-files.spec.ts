import { expect, it } from '@jest/globals';
import { resultFiles } from './result-files.js';

const table = (id, rows = [{ cells: { name: 'A' } }]) => ({
  kind: 'table',
  id,
  title: id,
  columns: [{ key: 'name', label: 'Name' }],
  rows,
});
const chart = {
  kind: 'chart',
  id: 'index',
  title: 'Index',
  x: { label: 'Month' },
  y: { label: 'SPI' },
  layers: [{ type: 'line', x: [1, 2], y: [0, 1] }],
};
const presentation = (title, blocks, pages?) => ({
  title,
  findings: [],
  keyFigures: [],
  method: '',
  sections: [{ id: 'main', title, blocks }],
  pages,
});

const items = ['../up', 'UP', 'خوی'].map((id) => ({ id, title: `<${id}>` }));
const rows = items.map(({ id }) => ({ cells: { name: id }, page: id }));
const { files } = resultFiles({
  json: '{}',
  content: {
    presentation: presentation('Region', [table('stations', rows)], { label: 'Stations', items }),
    warnings: [],
    provenance: { version: '1', inputs: [], options: [] },
  },
  presentPage: (id) => presentation(`Station ${id}`, [table('events'), chart]),
  exports: [
    { name: 'stations.csv', files: () => [{ path: 'stations.csv', content: 'exported' }] },
    { name: 'all.zip', files: () => [{ path: 'replicates/001.csv', content: '1' }] },
  ],
});
const written = new Map([...files].map(({ path, content }) => [path, content]));

it('gives each page a folder within the output, and each export its own path', () => {
  expect([...written.keys()]).toEqual([
    ...['result.json', 'report.html', 'stations-2.csv'],
    ...['up', 'UP-2', 'خوی'].flatMap((page) => [
      `pages/${page}/report.html`,
      `pages/${page}/events.csv`,
      `pages/${page}/index.svg`,
    ]),
    ...['stations.csv', 'replicates/001.csv'],
  ]);
});

it('links the report to its pages, and each page back', () => {
  const links = [...written.get('report.html').matchAll(/href="(pages[^"]+)"/g)];
  const pages = [...written.keys()].filter((path) => path.endsWith('/report.html'));
  expect(links.map(([, href]) => decodeURIComponent(href))).toEqual([...pages, ...pages]);
  expect(written.get('report.html')).toContain('&lt;UP&gt;');
  expect(written.get(pages[0])).toContain('href="../../report.html"');
});
