import { formatCell, spaceTimes } from '../format.js';
import type { Term } from '../glossary.js';
import {
  staticBlocks,
  type KeyFigure,
  type Presentation,
  type Section,
  type StaticBlock,
} from '../presentation.js';
import { holdsNumbers, type Table } from '../table.js';
import { termsIn } from '../terms.js';
import { toDrawing } from './lay-out-chart.js';
import { element, escapeMarkup, textElement } from './markup.js';
import { reportStyle } from './report-style.js';
import type { Provenance, ReportContent } from './report.js';
import { drawingToSvg } from './svg.js';

/** A longer table is cut short; its CSV file has every row. */
const MOST_ROWS = 200;
/** Text up to this length, such as a date, is kept on one line. */
const SHORT_TEXT = 20;

const each = <Item>(items: Item[], draw: (item: Item, index: number) => string) =>
  items.map(draw).join('\n');

const heading = ({ title, caption }: { title: string; caption?: string }) =>
  textElement('h3', title) + textElement('p', caption, { class: 'caption' });

type Links = ReportContent['links'];

function tableHtml(table: Table, links: Links): string {
  const { columns, rows, visibleRows = MOST_ROWS } = table;
  const isFolded = (row: number) => row >= visibleRows && rows[row].tone !== 'chosen';
  const numeric = columns.map((column) => (holdsNumbers(table, column) ? 'number' : undefined));
  const head = each(columns, ({ label, unit, help }, i) =>
    element(
      'th',
      { scope: 'col', class: numeric[i], title: help },
      escapeMarkup(label),
      textElement('span', unit ?? ''),
    ),
  );
  const body = each(rows.slice(0, MOST_ROWS), ({ cells, tone, page }, row) => {
    const drawn = columns.map(({ key, format }, i) => {
      const text = formatCell(cells[key], format);
      const kind = numeric[i] ?? (text.length <= SHORT_TEXT ? 'short' : undefined);
      const href = i === 0 && page !== undefined ? links?.page(page) : undefined;
      return element(
        'td',
        { class: kind },
        href ? textElement('a', text, { href }) : escapeMarkup(text),
      );
    });
    return element('tr', { class: tone, 'data-folded': isFolded(row) ? '' : undefined }, ...drawn);
  });
  const grid = element(
    'table',
    { style: `--columns: ${columns.length}` },
    element('thead', {}, element('tr', {}, head)),
    element('tbody', {}, body),
  );
  const note =
    rows.length > MOST_ROWS
      ? `The first ${MOST_ROWS} of ${formatCell(rows.length)} rows. The CSV file has them all.`
      : undefined;
  return element(
    'div',
    { class: 'table' },
    heading(table),
    element('div', { class: 'scroll' }, grid),
    rows.length > visibleRows ? '<details><summary>More rows</summary></details>' : '',
    textElement('p', note, { class: 'caption' }),
  );
}

function blockHtml(block: StaticBlock, id: string, links: Links): string {
  if (block.kind === 'text') return textElement('p', block.text);
  if (block.kind === 'table') return tableHtml(block, links);
  const caption = element('figcaption', {}, heading(block));
  return element(
    'figure',
    { class: block.size ?? 'half' },
    caption,
    drawingToSvg(toDrawing(block), id),
  );
}

function sectionHtml(section: Section, index: number, links: Links): string {
  const blocks = staticBlocks({ sections: [section] });
  if (blocks.length === 0) return '';
  return element(
    'section',
    { id: `section-${index}` },
    textElement('h2', section.title),
    textElement('p', section.lead, { class: 'lead' }),
    element(
      'div',
      { class: 'blocks' },
      each(blocks, (block, i) => blockHtml(block, `figure-${index}-${i}`, links)),
    ),
  );
}

function contentsHtml(sections: Section[]): string {
  const links = each(sections, (section, index) =>
    staticBlocks({ sections: [section] }).length > 0
      ? textElement('a', section.title, { href: `#section-${index}` })
      : '',
  );
  return element('nav', { 'aria-label': 'Contents' }, links, '<a href="#method">Method</a>');
}

function pagesHtml(pages: Presentation['pages'], links: Links): string {
  if (!pages || !links) return '';
  const items = each(pages.items, ({ id, title }) =>
    textElement('a', title, { href: links.page(id) }),
  );
  return element(
    'section',
    {},
    textElement('h2', pages.label),
    element('nav', { class: 'pages', 'aria-label': pages.label }, items),
  );
}

function factsHtml(facts: KeyFigure[], className: string): string {
  const items = each(facts, ({ label, value, detail }) =>
    element(
      'div',
      {},
      textElement('dt', label),
      textElement('dd', value, { class: 'value' }),
      textElement('dd', detail, { class: 'caption' }),
    ),
  );
  return items && element('dl', { class: className }, items);
}

function warningsHtml(warnings: ReportContent['warnings']): string {
  const items = each(warnings, ({ message }) => textElement('li', spaceTimes(message)));
  return (
    items && element('aside', { class: 'warnings' }, '<h3>Warnings</h3>', element('ul', {}, items))
  );
}

function termsHtml(terms: Term[]): string {
  const facts = terms.map(({ name, meaning }) => ({ label: name, value: meaning }));
  const list = factsHtml(facts, 'terms');
  return list && element('section', { id: 'terms' }, '<h2>Terms</h2>', list);
}

function methodHtml(method: string, provenance: Provenance): string {
  const { version, inputs, options, command, commandNote } = provenance;
  const titled = (title: string, content: string) => content && textElement('h3', title) + content;
  return element(
    'section',
    { id: 'method' },
    '<h2>Method</h2>',
    textElement('p', spaceTimes(method)),
    titled('Inputs', factsHtml(inputs, 'facts inputs')),
    titled('Options', factsHtml(options, 'facts')),
    titled('To repeat this study', textElement('pre', command) + textElement('p', commandNote)),
    textElement('p', `Computed with Qanat ${version}.`, { class: 'caption' }),
  );
}

/** A result as one printable page, which loads nothing and runs no script. */
export function reportToHtml({ presentation, warnings, provenance, links }: ReportContent): string {
  const { title, findings, keyFigures, sections, pages, method } = presentation;
  const parent = links?.parent;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${textElement('title', title)}
<style>${reportStyle}</style>
</head>
<body>
<main>
<p class="brand">Qanat</p>
${parent ? element('nav', { 'aria-label': 'Back' }, textElement('a', `← ${parent.title}`, { href: parent.href })) : ''}
${textElement('h1', title)}
${element(
  'div',
  { class: 'answer' },
  each(findings, (finding) => textElement('p', finding)),
)}
${warningsHtml(warnings)}
${factsHtml(keyFigures, 'key-figures')}
${contentsHtml(sections)}
${each(sections, (section, index) => sectionHtml(section, index, links))}
${pagesHtml(pages, links)}
${methodHtml(method, provenance)}
${termsHtml(termsIn(presentation, warnings))}
</main>
</body>
</html>
`;
}
