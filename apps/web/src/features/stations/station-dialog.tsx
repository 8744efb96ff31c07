import { SimpleGrid, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { FormDialog } from '@/shared/ui/form-dialog';
import { changeStation, createStation } from './api';
import { coordinates } from './coordinates';

interface StationDialogProps {
  /** Without one, a station is added. */
  station?: Schemas['Station'];
  onClose: () => void;
}

export function StationDialog({ station, onClose }: StationDialogProps) {
  const { projectId } = useProject();
  const saving = useMutation({
    mutationFn({ name, code, ...typed }: Record<string, string>) {
      const position = Object.fromEntries(
        coordinates.map(({ key }) => [key, typed[key] === '' ? null : Number(typed[key])]),
      );
      return station
        ? changeStation(projectId, station.id, { name, revision: station.revision, ...position })
        : createStation(projectId, { name, code, ...position });
    },
    onSuccess: onClose,
  });
  return (
    <FormDialog
      title={station ? 'Edit the station' : 'Add a station'}
      submitLabel={station ? 'Save' : 'Add'}
      mutation={saving}
      onSubmit={saving.mutate}
      onClose={onClose}
    >
      <TextInput name="name" label="Name" defaultValue={station?.name} required data-autofocus />
      {!station && (
        <TextInput
          name="code"
          label="Code"
          description="An imported column with this heading joins the station. For a stored record, choose Edit on its page."
          required
        />
      )}
      <SimpleGrid cols={3} spacing="xs">
        {coordinates.map(({ key, decimals: _, ...input }) => (
          <TextInput
            {...input}
            key={key}
            name={key}
            type="number"
            step="any"
            defaultValue={station?.[key] ?? ''}
          />
        ))}
      </SimpleGrid>
    </FormDialog>
  );
}
