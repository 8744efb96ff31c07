import { Button } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { Compass } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ApiError } from '@/shared/api/client';
import { Empty } from './empty';
import { Loaded } from './loaded';
import { Page } from './page';

interface LoadedPageProps<Data> {
  query: UseQueryResult<Data>;
  /** The list to go to if the subject is gone. */
  list: { href: string; label: string };
  children: (data: Data) => ReactNode;
}

/** A page about one thing, which may have been deleted since its address was copied. */
export function LoadedPage<Data>({ query, list, children }: LoadedPageProps<Data>) {
  const { data, error } = query;
  if (data === undefined && error instanceof ApiError && error.status === 404) {
    return (
      <Page title="Not found">
        <Empty icon={Compass} title="Nothing is at this address" description={error.message}>
          <Button component={Link} href={list.href}>
            Go to the {list.label}
          </Button>
        </Empty>
      </Page>
    );
  }
  return (
    <Loaded query={query} height={480}>
      {children}
    </Loaded>
  );
}
