import { Database, loadImportFile, storeContents, toJson } from '@qanat/db';
import { formatNumber } from '@qanat/figures';
import { compareSeries, readDataset, readOptionsSchema } from '@qanat/readers';
import { InputError, type InputPlace } from '@qanat/stats';
import { parentPort, workerData } from 'node:worker_threads';

export interface ImportTask {
  databaseUrl: string;
  id: string;
  attempt: number;
}

export interface Refusal {
  code: string;
  message: string;
  place?: InputPlace;
}

export type ImportNews = { progress: number; progressLabel: string } | { refusal: Refusal };

/** Roughly the share of the time that goes into reading. */
const READING = 0.4;

const tell = (news: ImportNews) => parentPort?.postMessage(news);

async function read(db: Database, id: string) {
  const file = await db.import.findUniqueOrThrow({ where: { id }, omit: { content: true } });
  const options = readOptionsSchema.parse(file.options);
  const bytes = await loadImportFile(db, file);
  tell({ progress: 0.1, progressLabel: 'Reading the file' });
  return { file, dataset: readDataset(bytes, file.fileName, options) };
}

/** One transaction stores the contents and ends the import, if this attempt still holds it. */
async function carryOut(db: Database, { id, attempt }: ImportTask): Promise<void> {
  const { file, dataset } = await read(db, id);
  const { length } = dataset.series;
  const onProgress = (done: number) =>
    tell({
      progress: READING + ((1 - READING) * done) / (length + 1),
      progressLabel:
        length > 1
          ? `Storing: ${formatNumber(done, 'integer')} of ${formatNumber(length, 'integer')} records`
          : 'Storing',
    });
  onProgress(0);
  await db.$transaction(async (transaction) => {
    const compare = file.separate ? undefined : compareSeries;
    const destination = {
      projectId: file.projectId,
      file,
      compare,

      onProgress,
    };
    const outcome = toJson(await storeContents(transaction, destination, dataset));
    const { count } = await transaction.import.updateMany({
      where: { id, attempt, status: 'running' },
      data: { status: 'succeeded', progress: 1, progressLabel: null, outcome },
    });
    if (count === 0) throw new InputError('CANCELLED', 'The import was cancelled.');
  });
}

const task: ImportTask = workerData;
const db = new Database(task.databaseUrl);
try {
  await carryOut(db, task);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell({ refusal: { code: error.code, message: error.message, place: error.place } });
} finally {
  await db.$disconnect();
}
