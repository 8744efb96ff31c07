import { useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { ResultView } from '@/shared/results/result-view';
import { RunContext } from '@/shared/results/run-context';
import { Loaded } from '@/shared/ui/loaded';
import { presentationQuery } from './api';
import { RunProvenance } from './run-provenance';
import { useRunContextValue } from './use-run-context-value';

export function RunResult({ run }: { run: Schemas['Run'] }) {
  const context = useRunContextValue(run);
  const path = { projectId: context.projectId, runId: run.id };
  const query = useQuery(presentationQuery(path));
  return (
    <RunContext value={context}>
      <Loaded query={query} height={480}>
        {({ presentation, warnings }) => (
          <ResultView {...{ presentation, warnings }} provenance={<RunProvenance run={run} />} />
        )}
      </Loaded>
    </RunContext>
  );
}
