import { formatRoughDuration } from '@qanat/figures';
import { InputError } from '@qanat/stats';
import { checkInputs, findStudy, parseOptions, type Report } from '@qanat/studies';
import { executeStudy, type Execution } from '@qanat/studies/node';
import { availableParallelism } from 'node:os';
import { createProgressBar } from '../output/progress-bar.js';

function announce({ study: name, inputs, options, threads }: Execution): void {
  const study = findStudy(name);
  if (!study.estimate || !process.stderr.isTTY) return;
  checkInputs(study, inputs);
  const { summary, seconds } = study.estimate(inputs, parseOptions(study, options));
  const time = formatRoughDuration(seconds / Math.min(threads, availableParallelism()));
  process.stderr.write(`${summary} This takes ${time}.\n`);
}

/** A fault that the study finds in its data is laid at the file that the data came from. */
export async function runWithProgress(execution: Execution, file: string): Promise<Report> {
  const bar = createProgressBar(process.stderr);
  try {
    announce(execution);
    return await executeStudy({ ...execution, onProgress: bar.update });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, error.message, { file, ...error.place });
  } finally {
    bar.clear();
  }
}
