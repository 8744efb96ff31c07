import { reportToHtml, type Provenance } from '@qanat/figures/render';
import { InputError } from '@qanat/stats';
import { findStudy, type Inputs, type Report } from '@qanat/studies';
import { serveTasks } from '../threads/serve-tasks.js';
import type { TakenOffer } from './runs.schemas.js';
import { unpackReport, type StoredResult } from './stored-result.js';

/** People step through one result's pages, so it is parsed once. */
let last: { runId: string; report: Report } | undefined;

function open(stored: StoredResult) {
  if (last?.runId !== stored.runId) last = { runId: stored.runId, report: unpackReport(stored) };
  return { report: last.report, study: findStudy(last.report.kind) };
}

interface PageRequest {
  stored: StoredResult;
  page?: string;
}

/** Null if there is no such page. The run's warnings stand on its main page. */
function presentPage({ stored, page }: PageRequest) {
  const { study, report } = open(stored);
  if (page === undefined) return { presentation: study.present(report), warnings: report.warnings };
  const presentation = study.presentPage?.(report, page);
  return presentation ? { presentation, warnings: [] } : null;
}

const tasks = {
  present(request: PageRequest) {
    const { study, report } = open(request.stored);
    const presented = presentPage(request);
    return (
      presented && {
        ...presented,
        exports: study.exports?.(report).map(({ name, label }) => ({ name, label })) ?? [],
        offers: study.offers?.(report).map(({ make, ...offer }) => offer) ?? [],
      }
    );
  },

  writeHtml({ provenance, ...request }: PageRequest & { provenance: Provenance }) {
    const presented = presentPage(request);
    return (
      presented && {
        title: presented.presentation.title,
        html: reportToHtml({ ...presented, provenance }),
      }
    );
  },

  makeSeries({ stored, offer: id, choice }: TakenOffer & { stored: StoredResult }) {
    const { study, report } = open(stored);
    const offer = study.offers?.(report).find((candidate) => candidate.id === id);
    if (!offer) {
      const message = `This run does not offer "${id}". Choose one of the offers of its presentation.`;
      throw new InputError('UNKNOWN_OFFER', message, { option: 'offer' });
    }
    const { label = 'Choice', count = 1 } = offer.choices ?? {};
    if (choice <= count) return offer.make(choice);
    const message = `${label} cannot be ${choice}. It must be at most ${count}.`;
    throw new InputError('INVALID_OPTION', message, { option: 'choice' });
  },

  estimate(run: { study: string; inputs: Inputs; options: Record<string, unknown> }) {
    return findStudy(run.study).estimate?.(run.inputs, run.options);
  },
};
export type ResultTasks = typeof tasks;

export default serveTasks(tasks);
