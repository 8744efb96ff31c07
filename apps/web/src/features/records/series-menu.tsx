import { NativeSelect, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { stationsQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DeleteDialog } from '@/shared/ui/delete-dialog';
import { FormDialog } from '@/shared/ui/form-dialog';
import { MoreMenu } from '@/shared/ui/more-menu';
import { variableChoices } from '@/shared/wording';
import { changeSeries, deleteSeries, seriesCsvAddress } from './api';

type Series = Schemas['Series'];

function EditDialog({ series, onClose }: { series: Series; onClose: () => void }) {
  const { projectId } = useProject();
  const [revision] = useState(series.revision);
  const stations = useQuery(stationsQuery(projectId)).data;
  const [stationId, setStationId] = useState(series.station?.id ?? '');
  const change = useMutation({
    mutationFn: ({ name, variable }: Record<string, string>) =>
      changeSeries(projectId, series.id, {
        name,
        revision,
        stationId: stationId || null,
        variable: (variable || null) as Series['variable'],
      }),
    onSuccess: onClose,
  });
  return (
    <FormDialog
      title="Edit the record"
      submitLabel="Save"
      mutation={change}
      onSubmit={change.mutate}
      onClose={onClose}
    >
      <TextInput name="name" label="Name" defaultValue={series.name} required data-autofocus />
      <NativeSelect
        name="variable"
        label="Variable"
        description="The values are not converted. To correct their unit, import the file again."
        data={variableChoices}
        defaultValue={series.variable ?? ''}
      />
      <NativeSelect
        label="Station"
        description="It gives the record a place on maps. Stations are added under Records."
        data={[
          { value: '', label: 'None' },
          ...(stations ?? []).map(({ id, name, code }) => ({
            value: id,
            label: name === code ? name : `${name} (${code})`,
          })),
        ]}
        disabled={!stations}
        value={stationId}
        onChange={({ target }) => setStationId(target.value)}
      />
    </FormDialog>
  );
}

export function SeriesMenu({ series }: { series: Series }) {
  const { projectId } = useProject();
  return (
    <MoreMenu
      downloads={[{ label: 'Download as CSV', href: seriesCsvAddress(projectId, series) }]}
      editDialog={(close) => <EditDialog series={series} onClose={close} />}
      deleteDialog={(close) => (
        <DeleteDialog
          name={series.name}
          consequence="All its versions are deleted. Results that used it stay, but cannot be repeated."
          remove={() => deleteSeries(projectId, series.id)}
          leaveTo={routes.records(projectId)}
          onClose={close}
        />
      )}
    />
  );
}
