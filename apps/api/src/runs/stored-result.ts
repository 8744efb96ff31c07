import type { Report } from '@qanat/studies';
import { gunzipSync } from 'node:zlib';

/** A result as the database holds it, which is cheap to hand to a thread. */
export interface StoredResult {
  runId: string;
  qanatVersion: string;
  /** Gzipped JSON. */
  report: Uint8Array;
}

/** Slow for a large result: call it in a thread. */
export const unpackReport = ({ report }: StoredResult): Report =>
  JSON.parse(gunzipSync(report).toString());
