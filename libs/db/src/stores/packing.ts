import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';

type Bytes = Uint8Array<ArrayBuffer>;

const { BYTES_PER_ELEMENT } = Float64Array;

export function packNumbers(values: Float64Array): Bytes {
  const view = new DataView(new ArrayBuffer(values.byteLength));
  for (let i = 0; i < values.length; i++) view.setFloat64(i * BYTES_PER_ELEMENT, values[i], true);
  return new Uint8Array(view.buffer);
}

export function unpackNumbers(bytes: Uint8Array): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const values = new Float64Array(bytes.byteLength / BYTES_PER_ELEMENT);
  for (let i = 0; i < values.length; i++) values[i] = view.getFloat64(i * BYTES_PER_ELEMENT, true);
  return values;
}

/** Beyond this size the quickest level is used, which takes a fifth of the time. */
const LARGE_BYTES = 8 * 2 ** 20;

export async function compress(content: Uint8Array | string): Promise<Bytes> {
  const level = content.length > LARGE_BYTES ? 1 : 6;
  return new Uint8Array(await promisify(gzip)(content, { level, chunkSize: 2 ** 18 }));
}

export function decompress(bytes: Uint8Array): Promise<Buffer> {
  return promisify(gunzip)(bytes, { chunkSize: 2 ** 18 });
}
