import { InputError } from '@qanat/stats';
import { quoted } from '../wording.js';
import type { Notes } from './source.js';

const SAMPLE_BYTES = 2 ** 20;

export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

function wideEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= head.length / 4) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * Accented Latin letters stand alone among ASCII ones; Persian and Russian words are runs of high
 * bytes, and of the two only Russian keeps its common letters above 0xE0.
 */
function guessCodePage(bytes: Uint8Array): string {
  const from = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const sample = bytes.subarray(from, from + SAMPLE_BYTES);
  const nonAscii = new TextDecoder().decode(sample).match(/\P{ASCII}/gu) ?? [];
  const broken = nonAscii.filter((character) => character === '\uFFFD').length;
  if (broken < nonAscii.length / 2) return 'utf-8';

  let [high, inRuns, top] = [0, 0, 0];
  sample.forEach((byte, index) => {
    if (byte < 0x80) return;
    high++;
    if (sample[index - 1] > 0x7f || sample[index + 1] > 0x7f) inRuns++;
    if (byte >= 0xe0) top++;
  });
  if (inRuns < 0.7 * high) return 'windows-1252';
  return top > 0.7 * high ? 'windows-1251' : 'windows-1256';
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): string | null {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    return null;
  }
}

function refuseOtherKinds(head: string): void {
  const controls = head.match(/[^\P{Cc}\s\0\x80-\x9f]/gu)?.length ?? 0;
  if (head.startsWith('%PDF') || controls > 8 + head.length / 50) {
    throw new InputError(
      'NOT_A_TABLE',
      'This is neither text nor a workbook. Unpack it if it is an archive, or export it as CSV.',
    );
  }
  if (/^\s*(<(\?xml|!doctype|html|table)|\[?\s?\{\s*")/i.test(head)) {
    throw new InputError(
      'NOT_A_TABLE',
      'This is a web page, XML or JSON, not a table. Download or save the data as CSV or xlsx.',
    );
  }
}

/** The text of a file, in which every line ends in a line feed. */
export function decode(bytes: Uint8Array, chosen: string | undefined, notes: Notes): string {
  let encoding = chosen?.replace(/^(cp|windows)?-?(?=125\d$)/i, 'windows-');
  encoding ??= wideEncoding(bytes) ?? 'utf-8';
  let text = decodeAs(bytes, encoding, true);
  if (text === null && chosen !== undefined) {
    throw new InputError(
      'WRONG_ENCODING',
      `The file cannot be read as ${quoted(chosen)}. Try utf-8, utf-16, windows-1252 or windows-1256.`,
      { option: 'encoding' },
    );
  }
  if (text === null) {
    if (encoding === 'utf-8') encoding = guessCodePage(bytes);
    text = decodeAs(bytes, encoding, false) ?? '';
    notes.warn(
      'ENCODING_ASSUMED',
      `The file does not declare its encoding and was read as ${encoding}. ` +
        'If names look garbled, set the encoding; numbers are not affected.',
    );
  }
  refuseOtherKinds(text.slice(0, 2000));
  notes.understand('Encoding', encoding, 'encoding');
  // Old exports pad with NUL and end with Ctrl-Z.
  return text
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
    .replace(/\r(?!\n)/g, '\n');
}
