import { InputError } from '@qanat/stats';
import { parseWhole } from '../cells/numbers.js';
import { recogniseFormat } from '../formats/index.js';
import { enforceLimit } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { matchesName } from '../quantities/headings.js';
import { findLayout } from '../table/layout.js';
import { openTable } from '../table/table.js';
import { listed, quoted } from '../wording.js';
import { decode } from './decode.js';
import { Notes, type Source } from './source.js';
import { isWorkbook, readSheets, type Sheet } from './workbook.js';

const isBlank = (text: string) => !/\S/.test(text);

/** 2 for dated values, 1 for other numbers, 0 for a sheet of notes. A question counts as dates. */
function promise(source: Source): number {
  if (recogniseFormat(source.text)) return 2;
  try {
    return findLayout(openTable({ ...source, notes: new Notes() })).timing ? 2 : 1;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.code === 'NO_VALUES' ? 0 : 2;
  }
}

function chooseSheet(
  sheets: Sheet[],
  sourceOf: (sheet: Sheet) => Source,
  { options, notes }: Omit<Source, 'text'>,
): Sheet {
  const wanted = options.sheet;
  if (wanted !== undefined) {
    const found =
      sheets.find(({ name }) => matchesName(name, wanted)) ?? sheets[parseWhole(wanted) - 1];
    if (found) return found;
    const names = listed(
      sheets.map(({ name }) => quoted(name)),
      12,
    );
    throw new InputError(
      'NO_SUCH_SHEET',
      `There is no sheet ${quoted(wanted)}. Choose from ${names}.`,
      { option: 'sheet' },
    );
  }
  const promises = sheets.map((sheet) => promise(sourceOf(sheet)));
  const chosen = sheets[promises.indexOf(Math.max(...promises))];
  const others = sheets.filter((sheet, index) => sheet !== chosen && promises[index] > 0);
  if (others.length > 0) {
    const names = listed(others.map(({ name }) => quoted(name)));
    notes.warn(
      'OTHER_SHEETS',
      `Only the sheet ${quoted(chosen.name)} was read. Set the sheet to read ${names}.`,
    );
  }
  return chosen;
}

/** The text of a file, or of the chosen sheet of a workbook. */
export function openSource(bytes: Uint8Array, fileName: string, options: ReadOptions) {
  enforceLimit('fileBytes', bytes.length);
  const stem = fileName.replace(/^.*[/\\]/s, '').replace(/(?<=.)\.\w+$/, '');
  const base = { firstLine: 1, stem, options, notes: new Notes() };
  const sheets = isWorkbook(bytes) ? readSheets(bytes, options.decimal) : [];
  const sourceOf = ({ text, decimal }: Sheet): Source => ({ ...base, text, sheet: { decimal } });

  const sheet = sheets.length > 0 ? chooseSheet(sheets, sourceOf, base) : undefined;
  if (sheet) base.notes.understand('Sheet', sheet.name, 'sheet');
  const source: Source = sheet
    ? sourceOf(sheet)
    : { ...base, text: decode(bytes, options.encoding, base.notes) };
  if (isBlank(source.text)) {
    throw new InputError(
      'EMPTY_FILE',
      `The ${sheet ? 'sheet' : 'file'} is empty. Export or save it again, with its values.`,
    );
  }
  return { source, sheets: sheets.map(({ name }) => name) };
}
