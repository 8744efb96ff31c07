import type { Schemas } from '@/shared/api/client';

/** Whether every input still exists. */
export const canRepeat = ({ inputs }: Schemas['Run']) =>
  inputs.every(({ seriesId, eventSetId }) => seriesId ?? eventSetId);

/** The run on the versions that it read, with `patch` laid over its options. Null unsets one. */
export function repeatRun(run: Schemas['Run'], patch: Record<string, unknown>): Schemas['NewRun'] {
  const inputs: Schemas['NewRun']['inputs'] = {};
  for (const { role, seriesId, version, eventSetId } of run.inputs) {
    inputs[role] ??= [];
    if (seriesId) inputs[role].push({ seriesId, version: version ?? undefined });
    else if (eventSetId) inputs[role].push({ eventSetId });
  }
  const options = Object.entries({ ...run.options, ...patch }).filter(
    ([name]) => patch[name] !== null,
  );
  return { study: run.study, inputs, options: Object.fromEntries(options), parentId: run.id };
}
