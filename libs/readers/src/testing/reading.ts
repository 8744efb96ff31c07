import { DAY, formatTime, parseTime, type Step } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { readDataset, type Dataset, type ReadOptions } from '../index.js';

type File = string | string[] | Uint8Array;

export function read(file: File, options?: ReadOptions): Dataset {
  const bytes = file instanceof Uint8Array ? file : Buffer.from([file].flat().join('\n'));
  return readDataset(bytes, 'gauge.csv', options);
}

/** The series of a file with plain arrays of values, rounded, and null where missing. */
export function records(file: File, options?: ReadOptions) {
  return read(file, options).series.map((series) => ({
    ...series,
    values: Array.from(series.values, (value) =>
      Number.isNaN(value) ? null : Number(value.toFixed(6)),
    ),
  }));
}

export const warningCodes = (file: File, options?: ReadOptions) =>
  read(file, options).warnings.map(({ code }) => code);

export function refusal(file: File, options?: ReadOptions) {
  try {
    read(file, options);
  } catch (error) {
    if (error instanceof InputError)
      return { code: error.code, message: error.message, ...error.place };
    throw error;
  }
  throw new Error('The file was read.');
}

/** Rows of `time,value`, one step of `length` apart. */
export function rowsFrom(start: string, values: (number | string)[], length = DAY): string[] {
  const step: Step = length < DAY ? 'hour' : 'day';
  return values.map(
    (value, index) => `${formatTime(parseTime(start) + index * length, step)},${value}`,
  );
}
