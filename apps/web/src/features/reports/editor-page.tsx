import { Button, Group } from '@mantine/core';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DeleteDialog } from '@/shared/ui/delete-dialog';
import { Form } from '@/shared/ui/form';
import { MoreMenu } from '@/shared/ui/more-menu';
import { Page } from '@/shared/ui/page';

interface EditorPageProps {
  noun: 'region' | 'schedule';
  /** Absent for a new one. */
  existing?: { name: string; consequence: string; remove: () => Promise<unknown> };
  save: { mutate: () => void; isPending: boolean; error: Error | null };
  /** The fields that show their own errors. */
  fields: string[];
  children: ReactNode;
}

/** The frame of the forms for a region and a schedule. */
export function EditorPage({ noun, existing, save, fields, children }: EditorPageProps) {
  const overview = routes.reports(useProject().projectId);
  return (
    <Page
      title={existing?.name ?? `New ${noun}`}
      back={{ href: overview, label: 'Reports' }}
      actions={
        existing && (
          <MoreMenu
            downloads={[]}
            deleteDialog={(close) => (
              <DeleteDialog {...existing} leaveTo={overview} onClose={close} />
            )}
          />
        )
      }
    >
      <Form onSubmit={() => save.mutate()} error={save.error} fields={fields}>
        {children}
        <Group gap="xs">
          <Button type="submit" loading={save.isPending}>
            Save {noun}
          </Button>
          <Button variant="default" component={Link} href={overview}>
            Cancel
          </Button>
        </Group>
      </Form>
    </Page>
  );
}
