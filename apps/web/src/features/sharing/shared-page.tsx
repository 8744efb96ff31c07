import { Badge, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Download, Unlink } from 'lucide-react';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useMemo } from 'react';
import type { Schemas } from '@/shared/api/client';
import { Shell } from '@/shared/layout/shell';
import { PagePicker } from '@/shared/results/page-picker';
import { ResultView } from '@/shared/results/result-view';
import { RunContext } from '@/shared/results/run-context';
import { Empty } from '@/shared/ui/empty';
import { Loaded, Placeholder } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { Warnings } from '@/shared/ui/warnings';
import { formatMoment } from '@/shared/wording';
import { pageQuery, sharedFileAddress, sharedPresentationQuery, sharedQuery } from './api';

function SharedResult({ token, shared }: { token: string; shared: Schemas['Shared'] }) {
  const router = useRouter();
  const home = usePathname();
  const page = useSearchParams().get('page') ?? undefined;
  const pages = useQuery(sharedPresentationQuery(token)).data?.presentation.pages;
  const query = useQuery(sharedPresentationQuery(token, page));
  const context = useMemo(() => {
    const pageUrl = (id: string) => home + pageQuery(id);
    return { pageUrl, openPage: (id: string) => router.push(pageUrl(id)) };
  }, [home, router]);
  return (
    <Page
      title={(page && query.data?.presentation.title) || shared.title}
      lead={shared.expiresAt && `This link works until ${formatMoment(shared.expiresAt)}.`}
      back={page ? { href: home, label: shared.title } : undefined}
      actions={
        <>
          {pages && <PagePicker pages={pages} current={page} onOpen={context.openPage} />}
          <Button
            component="a"
            href={sharedFileAddress(token, page)}
            download
            variant="default"
            leftSection={<Download size={16} />}
          >
            {shared.kind === 'run' ? 'Download the report' : 'Download the PDF'}
          </Button>
        </>
      }
    >
      <RunContext value={context}>
        <Loaded query={query} height={480}>
          {({ presentation, warnings }) =>
            shared.kind === 'run' ? (
              <ResultView key={page} presentation={presentation} warnings={warnings} />
            ) : (
              <>
                {/* Stale data must be said before a bulletin's answer. */}
                <Warnings warnings={warnings} />
                <ResultView presentation={presentation} warnings={[]} />
              </>
            )
          }
        </Loaded>
      </RunContext>
    </Page>
  );
}

/** What a read-only link opens. It needs no account. */
export function SharedPage({ token }: { token: string }) {
  const { data, error } = useQuery(sharedQuery(token));
  return (
    <Shell place={<Badge>Read-only</Badge>}>
      {error ? (
        <Page title="Shared with you">
          <Empty icon={Unlink} title="This link cannot be opened" description={error.message} />
        </Page>
      ) : data ? (
        <SharedResult token={token} shared={data} />
      ) : (
        <Placeholder />
      )}
    </Shell>
  );
}
