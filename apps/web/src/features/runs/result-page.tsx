import { useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { runQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { PagePicker } from '@/shared/results/page-picker';
import { ResultView } from '@/shared/results/result-view';
import { RunContext } from '@/shared/results/run-context';
import { routes } from '@/shared/routes';
import { Loaded } from '@/shared/ui/loaded';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { Page } from '@/shared/ui/page';
import { presentationQuery } from './api';
import { ReportButton } from './report-button';
import { RunProvenance } from './run-provenance';
import { useRunContextValue } from './use-run-context-value';

function PageOfRun({ run, page }: { run: Schemas['Run']; page: string }) {
  const context = useRunContextValue(run);
  const path = { projectId: context.projectId, runId: run.id };
  const pages = useQuery(presentationQuery(path)).data?.presentation.pages;
  const query = useQuery(presentationQuery(path, page));
  const listed = pages?.items.find(({ id }) => id === page);
  return (
    <Page
      title={query.data?.presentation.title ?? listed?.title ?? run.studyTitle}
      back={{ href: routes.run(path.projectId, run.id), label: run.title }}
      actions={
        <>
          {pages && <PagePicker pages={pages} current={page} onOpen={context.openPage} />}
          {query.data && <ReportButton path={path} page={page} />}
        </>
      }
    >
      <RunContext value={context}>
        <Loaded query={query} height={480}>
          {({ presentation, warnings }) => (
            <ResultView
              key={page}
              {...{ presentation, warnings }}
              provenance={<RunProvenance run={run} />}
            />
          )}
        </Loaded>
      </RunContext>
    </Page>
  );
}

/** One of a result's further pages, such as a station of a region. */
export function ResultPage({ runId, page }: { runId: string; page: string }) {
  const { projectId } = useProject();
  const query = useQuery(runQuery(projectId, runId));
  return (
    <LoadedPage query={query} list={{ href: routes.runs(projectId), label: 'studies' }}>
      {(run) => <PageOfRun run={run} page={page} />}
    </LoadedPage>
  );
}
