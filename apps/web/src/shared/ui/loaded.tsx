import { Button, Skeleton } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { faultOf } from '@/shared/api/client';
import { Failure } from './failure';

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  /** Of the placeholder. */
  height?: number;
  children: (data: Data) => ReactNode;
}

export function Placeholder({ height = 240 }: { height?: number }) {
  return <Skeleton role="status" aria-label="Loading" h={height} radius="lg" opacity={0.5} />;
}

/** A query's data, or its placeholder, or why it failed. */
export function Loaded<Data>({ query, height, children }: LoadedProps<Data>) {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Placeholder height={height} />;
  return (
    <Failure title="This could not be loaded" fault={faultOf(query.error)}>
      <Button variant="default" size="xs" onClick={() => query.refetch()}>
        Try again
      </Button>
    </Failure>
  );
}
