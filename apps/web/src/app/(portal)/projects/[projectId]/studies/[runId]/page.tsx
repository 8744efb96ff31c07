'use client';

import { useParams } from 'next/navigation';
import { CommentsButton } from '@/features/comments/comments-button';
import { RunPage } from '@/features/runs/run-page';
import { ShareButton } from '@/features/sharing/share-links';

export default function Run() {
  const { runId } = useParams<{ runId: string }>();
  return (
    <RunPage
      runId={runId}
      actions={({ status }) => (
        <>
          <CommentsButton runId={runId} />
          {status === 'succeeded' && <ShareButton runId={runId} />}
        </>
      )}
    />
  );
}
