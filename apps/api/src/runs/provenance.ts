import type { Provenance } from '@qanat/figures/render';
import { findStudy } from '@qanat/studies';
import { describeOptions } from '@qanat/studies/node';
import { runFileName } from './run-file.service.js';
import type { Run } from './runs.schemas.js';

function describeInput({ name, version, eventCount }: Run['inputs'][number]): string {
  if (eventCount !== null) return `${name}, ${eventCount} events`;
  return version === null ? name : `${name}, version ${version}`;
}

/** `version` is that of the Qanat which computed the run, and may be older than this one. */
export function provenanceOf(run: Run, version: string): Provenance {
  const study = findStudy(run.study);
  return {
    version,
    inputs: run.inputs.map((input) => ({
      label: study.inputs.find((slot) => slot.role === input.role)?.label ?? input.role,
      value: describeInput(input),
    })),
    options: describeOptions(study.options, run.options),
    command: `qanat repeat ${runFileName(run.id)} --out results`,
    commandNote:
      'For that file, choose “Download inputs and options” in the menu of the run’s page.',
  };
}
