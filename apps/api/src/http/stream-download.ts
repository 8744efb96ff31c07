import { safeFileName } from '@qanat/figures';
import type { Response } from 'express';
import { pipeline } from 'node:stream/promises';

/** A client that takes nothing for this long has gone. */
const PATIENCE_MS = 5 * 60_000;

/** Asks for a chunk only when the client has taken the one before. */
export async function streamDownload(
  response: Response,
  fileName: string,
  chunks: AsyncIterable<string | Uint8Array>,
): Promise<void> {
  response.attachment(safeFileName(fileName)).setTimeout(PATIENCE_MS);
  // A fault on the way breaks the connection, so that a part cannot pass for the whole.
  await pipeline(chunks, response).catch((error: NodeJS.ErrnoException) => {
    if (!/^ERR_STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE)$/.test(error.code ?? '')) throw error;
  });
}
