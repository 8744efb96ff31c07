import { findStudy } from '@qanat/studies';
import { settle } from '@qanat/studies/settle';
import { parentPort, workerData } from 'node:worker_threads';
import { exportChunks } from './export-chunks.js';
import { unpackReport, type StoredResult } from './stored-result.js';

const { stored, name }: { stored: StoredResult; name: string } = workerData;
const report = unpackReport(stored);
const wanted = findStudy(report.kind)
  .exports?.(report)
  .find((each) => each.name === name);
const chunks = wanted && exportChunks(wanted);

// Each message asks for the next chunk; there is none once they are all sent, or if the name is unknown.
parentPort?.on('message', async () =>
  parentPort?.postMessage(await settle(() => chunks?.next().value)),
);
