import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '@/shared/ui/empty';
import { Page } from '@/shared/ui/page';
import { useProject } from './project-context';

/** For a page that a viewer can reach only by its address. */
export function EditorsOnly({ children }: { children: ReactNode }) {
  if (useProject().canEdit) return children;
  return (
    <Page title="For editors">
      <Empty
        icon={Eye}
        title="You are a viewer of this project"
        description="To import files or run studies, ask one of its owners to make you an editor."
      />
    </Page>
  );
}
