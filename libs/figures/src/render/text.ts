import { formatCell } from '../format.js';
import { staticBlocks, type KeyFigure } from '../presentation.js';
import { holdsNumbers, type Table } from '../table.js';
import { printable } from './markup.js';
import type { ReportContent } from './report.js';
import { wrap } from './text-fit.js';

const DEFAULT_ROWS = 12;
const GUTTER = '  ';

function paragraph(text: string, width: number, lead = ''): string {
  const lines = wrap(printable(text), (line) => lead.length + line.length <= width);
  return lead + lines.join(`\n${' '.repeat(lead.length)}`);
}

function keyFiguresText(keyFigures: KeyFigure[], width: number): string {
  const labelWidth = Math.max(...keyFigures.map(({ label }) => label.length));
  const lines = keyFigures.map(({ label, value, detail }) => {
    const lead = GUTTER + printable(label).padEnd(labelWidth) + GUTTER;
    return paragraph(detail ? `${value} (${detail})` : value, width, lead);
  });
  return lines.join('\n');
}

function tableText(table: Table): string {
  const rows = table.rows.slice(0, table.visibleRows ?? DEFAULT_ROWS);
  const hasUnits = table.columns.some(({ unit }) => unit);
  const columns = table.columns.map((column) => {
    const head = (hasUnits ? [column.label, column.unit ?? ''] : [column.label]).map(printable);
    const body = rows.map(({ cells }) => printable(formatCell(cells[column.key], column.format)));
    const width = Math.max(...[...head, ...body].map((text) => text.length));
    const numeric = holdsNumbers(table, column);
    return [...head, '─'.repeat(width), ...body].map((text) =>
      numeric ? text.padStart(width) : text.padEnd(width),
    );
  });
  const headLines = hasUnits ? 3 : 2;
  const lines = Array.from({ length: headLines + rows.length }, (_, line) => {
    const mark = rows[line - headLines]?.tone === 'chosen' ? '> ' : GUTTER;
    return (mark + columns.map((column) => column[line]).join(GUTTER)).trimEnd();
  });
  const hidden = table.rows.length - rows.length;
  if (hidden > 0) lines.push(`${GUTTER}… and ${formatCell(hidden)} more`);
  return [printable(table.title), ...lines].join('\n');
}

/** The answer, its warnings and the tables marked `inSummary`, with prose `width` characters wide. */
export function reportToText(
  { presentation, warnings }: Omit<ReportContent, 'provenance'>,
  width = 100,
): string {
  const tables = staticBlocks(presentation).filter((block) => block.kind === 'table');
  const parts = [
    printable(presentation.title),
    ...presentation.findings.map((finding) => paragraph(finding, width)),
    warnings.map(({ message }) => paragraph(message, width, 'Warning: ')).join('\n'),
    keyFiguresText(presentation.keyFigures, width),
    ...tables.filter((table) => table.inSummary).map(tableText),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
