import { Deserializer, Serializer } from 'node:v8';

/**
 * Structured cloning, as between threads, so NaN, -0 and typed arrays arrive as they left.
 * `v8.serialize` would make every typed array a view of one large buffer.
 */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return new Uint8Array(serializer.releaseBuffer());
}

export function unpack<Value>(bytes: Uint8Array): Value {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}
