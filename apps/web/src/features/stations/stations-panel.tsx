import { formatNumber } from '@qanat/figures';
import { useQuery } from '@tanstack/react-query';
import { MapPinPlus } from 'lucide-react';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { stationsQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { DialogButton } from '@/shared/ui/dialog-button';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { SearchInput } from '@/shared/ui/search-input';
import { matchesSearch } from '@/shared/wording';
import { coordinates } from './coordinates';
import { StationDialog } from './station-dialog';

type Station = Schemas['Station'];

export function StationsPanel() {
  const { projectId, canEdit } = useProject();
  const { data: stations } = useQuery(stationsQuery(projectId));
  const [search, setSearch] = useState('');
  const [edited, setEdited] = useState<Station>();
  if (!stations || (stations.length === 0 && !canEdit)) return null;

  const columns: Column<Station>[] = [
    { label: 'Station', cell: ({ name }) => <bdi>{name}</bdi>, sortBy: ({ name }) => name },
    { label: 'Code', cell: ({ code }) => code, sortBy: ({ code }) => code },
    ...coordinates.map(({ key, label, decimals }) => ({
      label,
      numeric: true,
      cell: (station: Station) => formatNumber(station[key], { decimals }),
      sortBy: (station: Station) => station[key],
    })),
  ];
  const editColumn = actionColumn((station: Station) => (
    <RowButton label="Edit" subject={station.name} onClick={() => setEdited(station)} />
  ));

  return (
    <Panel
      title="Stations"
      lead={
        stations.length > 0
          ? 'Where the gauges stand, in decimal degrees: south and west are negative.'
          : 'Maps need to know where the gauges stand. Add their stations here, or import a table of them.'
      }
      actions={
        <>
          {stations.length > 5 && (
            <SearchInput label="Search stations" value={search} onChange={setSearch} />
          )}
          {canEdit && (
            <DialogButton
              label="Add a station"
              icon={MapPinPlus}
              dialog={(close) => <StationDialog onClose={close} />}
            />
          )}
        </>
      }
    >
      {stations.length > 0 && (
        <DataTable
          label="Stations"
          columns={canEdit ? [...columns, editColumn] : columns}
          rows={stations.filter(({ name, code }) => matchesSearch(search, name, code))}
          rowKey={({ id }) => id}
          pageSize={15}
        />
      )}
      {edited && <StationDialog station={edited} onClose={() => setEdited(undefined)} />}
    </Panel>
  );
}
