import { InputError } from '@qanat/stats';
import { createRequire } from 'node:module';
import type * as SheetJs from '@e965/xlsx';
import type * as Fflate from 'fflate';
import { serialToTime } from '../cells/dates.js';
import { enforceLimit } from '../limits.js';
import { startsWith } from './decode.js';

// Both libraries take longer to load than most text files take to read.
const load = createRequire(import.meta.url);
const DAYS_FROM_1900_TO_1904 = 1462;
const NOT_AVAILABLE = 0x2a;

export interface Sheet {
  name: string;
  /** Tab-separated, a line for each row. */
  text: string;
  decimal: 'point' | 'comma';
}

const isZip = (bytes: Uint8Array) => startsWith(bytes, 0x50, 0x4b, 3, 4);

export const isWorkbook = (bytes: Uint8Array): boolean =>
  isZip(bytes) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** The archive without compression. Sizes are counted while unpacking: declared ones can lie. */
function unpackWithinLimit(bytes: Uint8Array): Uint8Array {
  const { Unzip, UnzipInflate, unzipSync, zipSync }: typeof Fflate = load('fflate');
  let declared = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      enforceLimit('workbookBytes', (declared += originalSize));
      return false;
    },
  });

  const parts: Record<string, Uint8Array> = {};
  let unpacked = 0;
  const archive = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      enforceLimit('workbookBytes', (unpacked += chunk.length));
      chunks.push(chunk);
      if (isLast) parts[file.name] = Buffer.concat(chunks);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  const stride = 8192;
  for (let at = 0; at < bytes.length; at += stride) {
    archive.push(bytes.subarray(at, at + stride), at + stride >= bytes.length);
  }
  return zipSync(parts, { level: 0 });
}

function dateText(serial: number, format: string, epochShift: number): string {
  if (/[dy]/i.test(format.replace(/\[[^\]]*\]|"[^"]*"/g, '')) || serial > 1) {
    const date = new Date(serialToTime(serial + epochShift));
    if (Number.isNaN(date.getTime())) return String(serial);
    return date.toISOString().slice(0, 16).replace('T00:00', '');
  }
  const minutes = Math.round(serial * 1440);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

function toSheet(name: string, book: SheetJs.WorkBook, chosen?: Sheet['decimal']): Sheet {
  const { SSF }: typeof SheetJs = load('@e965/xlsx');
  const rows: (SheetJs.CellObject | undefined)[][] = book.Sheets[name]?.['!data'] ?? [];
  const epochShift = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const typedWithComma = (cell?: SheetJs.CellObject) =>
    cell?.t === 's' && /^-?[\d.]+,(\d\d?|\d{4,})$/.test(String(cell.v));
  const decimal = chosen ?? (rows.some((row) => row?.some(typedWithComma)) ? 'comma' : 'point');
  const dateFormats = new Map<string, boolean>();

  function cellText(cell?: SheetJs.CellObject): string {
    if (cell?.v === undefined) return '';
    if (cell.t === 'e') return cell.v === NOT_AVAILABLE ? '#N/A' : '#VALUE!';
    if (typeof cell.v !== 'number') {
      const text = String(cell.v).replace(/\s+/g, ' ').trim();
      return text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text;
    }
    const format = String(cell.z ?? '');
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    if (dateFormats.get(format)) return dateText(cell.v, format, epochShift);
    return decimal === 'comma' ? String(cell.v).replace('.', ',') : String(cell.v);
  }

  // A station or year merged down a column belongs to each of its rows.
  for (const { s: from, e: to } of book.Sheets[name]?.['!merges'] ?? []) {
    for (let row = from.r + 1; row <= to.r && rows[row]; row++) {
      rows[row][from.c] = rows[from.r]?.[from.c];
    }
  }
  let length = 0;
  const lines = Array.from(rows, (row = [], index) => {
    enforceLimit('columns', row.length, index + 1);
    const line = Array.from(row, cellText).join('\t');
    enforceLimit('workbookBytes', (length += line.length));
    return line;
  });
  return { name, text: lines.join('\n'), decimal };
}

export function readSheets(bytes: Uint8Array, decimal?: Sheet['decimal']): Sheet[] {
  try {
    const archive = isZip(bytes) ? unpackWithinLimit(bytes) : bytes;
    const { read }: typeof SheetJs = load('@e965/xlsx');
    const book = read(Buffer.from(archive.buffer, archive.byteOffset, archive.length), {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    });
    return book.SheetNames.map((name) => toSheet(name, book, decimal));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'UNREADABLE_WORKBOOK',
      'This is a damaged or password-protected workbook, or an archive of other files. ' +
        'Unpack it, or save it again as xlsx or CSV without a password.',
    );
  }
}
