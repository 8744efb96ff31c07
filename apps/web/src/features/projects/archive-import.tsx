import { Button, FileButton } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { ArchiveRestore } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { routes } from '@/shared/routes';
import { importArchive } from './api';

export function ArchiveImport() {
  const router = useRouter();
  const forgetFile = useRef<() => void>(null);
  const [sent, setSent] = useState(0);
  const upload = useMutation({
    mutationFn: (file: File) => importArchive(file, setSent),
    meta: { leavesPage: true, failureTitle: 'The archive was not imported' },
    onSuccess: ({ id }) => router.push(routes.project(id)),
    onError: () => forgetFile.current?.(),
  });
  const isBusy = upload.isPending || upload.isSuccess;
  const doing = sent < 1 ? `Uploading: ${Math.round(100 * sent)}%` : 'Reading the archive…';
  return (
    <FileButton
      accept=".qanat"
      resetRef={forgetFile}
      inputProps={{ 'aria-label': 'Project archive' }}
      onChange={(file) => file && upload.mutate(file)}
    >
      {(props) => (
        <Button
          {...props}
          variant="default"
          leftSection={<ArchiveRestore size={16} />}
          disabled={isBusy}
        >
          {isBusy ? doing : 'Import a project archive'}
        </Button>
      )}
    </FileButton>
  );
}
