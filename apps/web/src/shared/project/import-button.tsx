import { Button, type ButtonProps } from '@mantine/core';
import { FileUp } from 'lucide-react';
import Link from 'next/link';
import { routes } from '@/shared/routes';
import { useProject } from './project-context';

export function ImportButton({ variant }: Pick<ButtonProps, 'variant'>) {
  const { projectId, canEdit } = useProject();
  if (!canEdit) return null;
  return (
    <Button
      component={Link}
      href={routes.import(projectId)}
      variant={variant}
      leftSection={<FileUp size={16} />}
    >
      Import files
    </Button>
  );
}
