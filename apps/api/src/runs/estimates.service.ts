import { Inject, Injectable } from '@nestjs/common';
import { Database, loadPinnedInputs } from '@qanat/db';
import { findStudy } from '@qanat/studies';
import { SETTINGS, type ApiSettings } from '../settings.js';
import { resolveOptions } from './file-options.js';
import { pinInputs } from './pin-inputs.js';
import { ResultThreads } from './result-threads.js';
import type { NewRun } from './runs.schemas.js';
import { checkParent } from './runs.service.js';

@Injectable()
export class EstimatesService {
  constructor(
    private readonly db: Database,
    private readonly threads: ResultThreads,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  /** What a run would cost. Refuses all that the run would refuse at once, and starts nothing. */
  async estimate(projectId: string, run: NewRun) {
    const study = findStudy(run.study);
    const options = await resolveOptions(this.db, projectId, study, run.options);
    const pinned = await pinInputs(this.db, projectId, study, run.inputs);
    await checkParent(this.db, projectId, run);
    if (!study.estimate) return { estimate: null };
    const inputs = await loadPinnedInputs(this.db, pinned);
    const cost = await this.threads.run('estimate', { study: study.name, inputs, options });
    return { estimate: cost ? { ...cost, seconds: cost.seconds / this.settings.threads } : null };
  }
}
