import { Button, Checkbox, FileInput, Group, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { fieldError, type Schemas } from '@/shared/api/client';
import { seriesListQuery, stationsQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { Loaded } from '@/shared/ui/loaded';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { Panel } from '@/shared/ui/panel';
import { SearchInput } from '@/shared/ui/search-input';
import { countOf, matchesSearch } from '@/shared/wording';
import { deleteRegion, regionQuery, saveOutline, saveRegion, type Region } from './api';
import { EditorPage } from './editor-page';

interface StationPickerProps {
  stations: Schemas['Station'][];
  chosen: string[];
  error?: string;
  onChange: (chosen: string[]) => void;
}

function StationPicker({ stations, chosen, error, onChange }: StationPickerProps) {
  const { data: series } = useQuery(seriesListQuery(useProject().projectId));
  const [search, setSearch] = useState('');
  const withRain = new Set(
    series
      ?.filter(({ variable }) => variable === 'precipitation')
      .map(({ station }) => station?.id),
  );
  const shown = stations.filter(({ name, code }) => matchesSearch(search, name, code));
  const rainy = shown.map(({ id }) => id).filter((id) => withRain.has(id));
  const noteOn = ({ id, code, latitude, longitude }: Schemas['Station']) =>
    [
      code,
      series && !withRain.has(id) && 'no rain record',
      (latitude === null || longitude === null) && 'no position',
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <Panel
      title="Stations"
      lead={`${chosen.length} of ${stations.length} chosen. Each needs a position and 15 years of a record whose variable is precipitation.`}
      actions={
        <>
          <SearchInput label="Search stations" value={search} onChange={setSearch} />
          <Button
            variant="default"
            size="xs"
            onClick={() => onChange([...new Set([...chosen, ...rainy])])}
          >
            Choose all with rain
          </Button>
          <Button variant="default" size="xs" onClick={() => onChange([])}>
            Clear
          </Button>
        </>
      }
    >
      {stations.length === 0 && (
        <Text size="sm">
          The project has no stations. Import rain records and a list of stations under Records.
        </Text>
      )}
      <Checkbox.Group aria-label="Stations" value={chosen} onChange={onChange} error={error}>
        <SimpleGrid type="container" cols={{ base: 1, '480px': 2, '640px': 3, '900px': 4 }} mb="xs">
          {shown.map((station) => (
            <Checkbox
              key={station.id}
              value={station.id}
              label={<bdi>{station.name}</bdi>}
              description={noteOn(station)}
            />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </Panel>
  );
}

function RegionForm({ region }: { region?: Region }) {
  const { projectId } = useProject();
  const stations = useQuery(stationsQuery(projectId));
  const router = useRouter();
  // What this form last read or wrote: a refused outline must not make the region a second time.
  const [saved, setSaved] = useState(region);
  const [name, setName] = useState(region?.name ?? '');
  const [stationIds, setStationIds] = useState(region?.stationIds ?? []);
  /** Null takes the stored one away. */
  const [outline, setOutline] = useState<File | null>();
  const save = useMutation({
    async mutationFn() {
      const stored = await saveRegion(projectId, { name, stationIds }, saved);
      setSaved(stored);
      if (outline !== undefined) await saveOutline(projectId, stored, outline);
    },
    meta: { leavesPage: true },
    onSuccess: () => router.push(routes.reports(projectId)),
  });
  const keepsOutline = saved?.hasOutline && outline === undefined;

  return (
    <EditorPage
      noun="region"
      existing={
        region && {
          name: region.name,
          consequence: 'Its stations, their records and the issued bulletins stay.',
          remove: () => deleteRegion(projectId, region.id),
        }
      }
      save={save}
      fields={['name', 'stationIds', 'outline']}
    >
      <Panel title="Name and shape">
        <SimpleGrid type="container" cols={{ base: 1, '700px': 2 }} spacing="lg">
          <TextInput
            label="Name"
            description="As the bulletin calls it: “40% of … was in drought”."
            required
            value={name}
            error={fieldError(save.error, 'name')}
            onChange={(event) => setName(event.currentTarget.value)}
          />
          <FileInput
            label="Outline and districts"
            description="GeoJSON: one feature is the outline, and several are its districts."
            placeholder={
              keepsOutline ? 'Choose another file' : 'The stations’ country or surroundings'
            }
            accept=".geojson,.json"
            clearable
            clearButtonProps={{ 'aria-label': 'Clear the file' }}
            value={outline ?? null}
            error={fieldError(save.error, 'outline')}
            onChange={(file) => setOutline(file ?? undefined)}
          />
        </SimpleGrid>
        {keepsOutline && (
          <Group gap="xs">
            <Text size="sm">
              It has an outline with {countOf(saved.districts.length, 'district')}.
            </Text>
            <Button variant="subtle" size="compact-sm" onClick={() => setOutline(null)}>
              Remove it
            </Button>
          </Group>
        )}
      </Panel>
      <Loaded query={stations}>
        {(all) => (
          <StationPicker
            stations={all}
            chosen={stationIds}
            error={fieldError(save.error, 'stationIds')}
            onChange={setStationIds}
          />
        )}
      </Loaded>
    </EditorPage>
  );
}

export function RegionPage({ regionId }: { regionId: string }) {
  const { projectId } = useProject();
  const isNew = regionId === 'new';
  const query = useQuery({ ...regionQuery(projectId, regionId), enabled: !isNew });
  return isNew ? (
    <RegionForm />
  ) : (
    <LoadedPage query={query} list={{ href: routes.reports(projectId), label: 'reports' }}>
      {(region) => <RegionForm region={region} />}
    </LoadedPage>
  );
}
