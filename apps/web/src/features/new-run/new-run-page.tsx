import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import {
  eventSetsQuery,
  runQuery,
  seriesListQuery,
  studiesQuery,
} from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes, type NewRunPreset } from '@/shared/routes';
import { studiesFor } from '@/shared/studies/study-inputs';
import { Loaded } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { toCandidates, type Candidate } from './candidates';
import { RunForm } from './run-form';
import { StudyChoice } from './study-choice';

interface SetupProps {
  studies: Schemas['Study'][];
  candidates: Candidate[];
  preset: NewRunPreset;
  parent?: Schemas['Run'];
}

function Setup({ studies, candidates, preset, parent }: SetupProps) {
  const asked = candidates.find(({ id }) => id === preset.input);
  const [name, setName] = useState(parent?.study);
  const guide = asked ?? candidates.at(0);
  const study =
    studies.find((each) => each.name === name) ??
    (guide && studiesFor(studies, guide).at(0)) ??
    studies[0];
  return (
    <>
      {!parent && <StudyChoice studies={studies} value={study.name} onChange={setName} />}
      <RunForm
        key={study.name}
        study={study}
        candidates={candidates}
        asked={asked}
        parent={parent}
      />
    </>
  );
}

/** Loads all that the form starts from before showing it, since it is filled in only once. */
export function NewRunPage({ preset }: { preset: NewRunPreset }) {
  const { projectId } = useProject();
  const client = useQueryClient();
  const query = useQuery({
    queryKey: ['projects', projectId, 'new-run', preset],
    gcTime: 0,
    async queryFn() {
      const [studies, series, sets, parent] = await Promise.all([
        client.fetchQuery(studiesQuery),
        client.fetchQuery(seriesListQuery(projectId)),
        client.fetchQuery(eventSetsQuery(projectId)),
        preset.from ? client.fetchQuery(runQuery(projectId, preset.from)) : undefined,
      ]);
      return { studies, candidates: toCandidates(series, sets), parent };
    },
  });
  const parent = query.data?.parent;
  return (
    <Page
      title={preset.from ? 'Run again with changes' : 'New study'}
      lead={
        preset.from
          ? 'The earlier run and its result are kept.'
          : 'Choose a question and the data to answer it from. The options run as they stand.'
      }
      back={
        parent
          ? { href: routes.run(projectId, parent.id), label: parent.title }
          : { href: routes.runs(projectId), label: 'Studies' }
      }
    >
      <Loaded query={query}>{(data) => <Setup {...data} preset={preset} />}</Loaded>
    </Page>
  );
}
