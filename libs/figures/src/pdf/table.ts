import type { ReactElement } from 'react';
import { formatCell } from '../format.js';
import { textWidth } from '../render/text-fit.js';
import { holdsNumbers, type Table, type TableColumn, type TableRow } from '../table.js';
import { blockHeading, box, colours, WIDTH, words } from './theme.js';

/** Colours by the text of a heading or a cell. */
export type Swatches = Map<string, string>;

const PADDING = 3;
/** Between a column of numbers and one of text on its right. */
const GAP = 7;
const SWATCH = 7;
/** No column asks for more than this share of the page. */
const WIDEST = 0.45;
const MANY_COLUMNS = 11;
/** A table with no more rows is never split. */
const SHORT_TABLE = 16;

const textOf = ({ cells }: TableRow, { key, format }: TableColumn) =>
  formatCell(cells[key], format);

/** Each column gets what its cells and the longest word of its heading need, and its part of the rest. */
function columnWidths({ columns, rows }: Table, size: number, swatches: Swatches): number[] {
  const needed = columns.map((column) => {
    const cells = rows.map((row) => textOf(row, column));
    const widths = [
      ...column.label.split(' ').map((word) => textWidth(word, size)),
      ...cells.map((text) => textWidth(text, size) + (swatches.has(text) ? SWATCH + PADDING : 0)),
    ];
    return (
      Math.min(
        WIDEST * WIDTH,
        widths.reduce((a, b) => Math.max(a, b), 3 * size),
      ) +
      2 * PADDING
    );
  });
  const excess = (limit: number) =>
    needed.reduce((sum, width) => sum + Math.min(width, limit), -WIDTH);
  let limit = Math.max(...needed);
  while (excess(limit) > 0) limit--;
  return needed.map((width) => Math.min(width, limit) - excess(limit) / columns.length);
}

/** The table under its title. `lead`, a section's heading, stays on the page of its first rows. */
export function tableToPdf(
  table: Table,
  swatches: Swatches,
  lead: ReactElement | null,
): ReactElement[] {
  const { columns, rows } = table;
  const fontSize = columns.length > MANY_COLUMNS ? 6.5 : 7.5;
  const widths = columnWidths(table, fontSize, swatches);
  const alignments = columns.map((column) => (holdsNumbers(table, column) ? 'right' : 'left'));
  const cellStyle = (i: number) => ({
    width: widths[i],
    paddingLeft:
      alignments[i] === 'left' && alignments[i - 1] === 'right' ? PADDING + GAP : PADDING,
    paddingRight: PADDING,
    paddingVertical: 1.5,
  });

  const headings = columns.map(({ label, unit }, i) => {
    const style = { fontSize, lineHeight: 1.2, textAlign: alignments[i] } as const;
    const stripe = swatches.has(label) && {
      borderBottomWidth: 4,
      borderColor: swatches.get(label),
    };
    return box(
      {
        style: {
          ...cellStyle(i),
          justifyContent: 'flex-end',
          paddingBottom: stripe ? 3 : 7,
          ...stripe,
        },
      },
      words(label, { ...style, fontWeight: 'bold' }),
      columns.some((column) => column.unit) &&
        words(unit ?? ' ', { ...style, color: colours.muted }),
    );
  });
  const rule = { flexDirection: 'row', borderBottomWidth: 0.5 } as const;
  const header = (fixed: boolean) =>
    box({ fixed, style: { ...rule, borderColor: colours.ink } }, ...headings);

  const body = rows.map((row) => {
    const cells = columns.map((column, i) => {
      const text = textOf(row, column);
      const swatch = { width: SWATCH, height: SWATCH, marginRight: PADDING, marginTop: 1.5 };
      return box(
        { style: { ...cellStyle(i), flexDirection: 'row' } },
        swatches.has(text) && box({ style: { ...swatch, backgroundColor: swatches.get(text) } }),
        words(text, {
          fontSize,
          flex: 1,
          textAlign: alignments[i],
          color: row.tone === 'muted' ? colours.muted : colours.ink,
        }),
      );
    });
    const backgroundColor = row.tone === 'chosen' ? colours.wash : undefined;
    return box(
      { wrap: false, style: { ...rule, borderColor: colours.grid, backgroundColor } },
      ...cells,
    );
  });

  const style = { marginBottom: 12 };
  if (rows.length <= SHORT_TABLE) {
    return [box({ wrap: false, style }, lead, blockHeading(table), header(false), ...body)];
  }
  return [
    box({ wrap: false, minPresenceAhead: 110 }, lead, blockHeading(table)),
    box({ style }, header(true), ...body),
  ];
}
