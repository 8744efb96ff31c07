import { InputError } from '@qanat/stats';

/** The largest input that is read. Anything beyond is refused before it takes up memory. */
export const readLimits = {
  fileBytes: 256 * 2 ** 20,
  /** Bytes in a workbook once unpacked. */
  workbookBytes: 200 * 2 ** 20,
  columns: 5000,
  /** Series in a file: its stations times its columns of values. */
  series: 20_000,
  /** Cells of values in a file, empty ones included. */
  values: 100_000_000,
  /** Steps that have no row, over all the series of a file. */
  emptySteps: 30_000_000,
  /** Steps in one stretch without rows that is longer than all the rest of its record. */
  gapSteps: 500_000,
  /** The heap of a thread of the portal that reads a file. */
  memoryMb: 2048,
} as const;

const excesses = {
  fileBytes: ['The file is larger than', 'Split it by station or by period.'],
  workbookBytes: ['The workbook unpacks to more than', 'Save the sheet as CSV and read that.'],
  columns: ['A row has more than # columns', 'Check the separator, or split the file by station.'],
  series: ['The file holds more than # series', 'Choose one station, or split the file.'],
  values: ['The file holds more than # values', 'Split it by station or by period.'],
  emptySteps: [
    'More than # steps between the rows would be empty',
    'Check the dates for a mistyped year, or read the rows as events.',
  ],
};

export function enforceLimit(name: keyof typeof excesses, amount: number, line?: number): void {
  const limit = readLimits[name];
  if (amount <= limit) return;
  const [cause, cure] = excesses[name];
  const stated = name.endsWith('Bytes')
    ? `${cause} ${limit / 2 ** 20} MB`
    : cause.replace('#', limit.toLocaleString('en'));
  throw new InputError('TOO_LARGE', `${stated}, which is the limit. ${cure}`, { line });
}

export const tooLargeForMemory = () =>
  new InputError(
    'TOO_LARGE',
    `This needs more than ${readLimits.memoryMb} MB of memory, which is the limit. Split the record by station or by period.`,
  );
