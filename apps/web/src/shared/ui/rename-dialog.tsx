import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { FormDialog } from './form-dialog';

interface RenameDialogProps {
  name: string;
  revision: number;
  rename: (name: string, revision: number) => Promise<unknown>;
  onClose: () => void;
}

export function RenameDialog({ name, revision, rename, onClose }: RenameDialogProps) {
  const [openedAt] = useState(revision);
  const renaming = useMutation({
    mutationFn: (next: string) => rename(next, openedAt),
    onSuccess: onClose,
  });
  return (
    <FormDialog
      title="Rename"
      submitLabel="Save"
      mutation={renaming}
      onSubmit={(values) => renaming.mutate(values.name)}
      onClose={onClose}
    >
      <TextInput name="name" label="Name" defaultValue={name} required data-autofocus />
    </FormDialog>
  );
}
