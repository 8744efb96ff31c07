import { SimpleGrid, VisuallyHidden } from '@mantine/core';
import { formatNumber } from '@qanat/figures';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { seriesListQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { NewStudyButton } from '@/shared/studies/study-buttons';
import { DeleteDialog } from '@/shared/ui/delete-dialog';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { MoreMenu } from '@/shared/ui/more-menu';
import { Page } from '@/shared/ui/page';
import { RenameDialog } from '@/shared/ui/rename-dialog';
import { countOf, formatCount } from '@/shared/wording';
import { deleteEventSet, eventsCsvAddress, eventSetQuery, renameEventSet } from './api';
import { EventScatter } from './event-scatter';
import { EventStretch } from './event-stretch';
import { EventTable } from './event-table';
import { eventName } from './wording';

type EventSet = Schemas['EventSet'];
type Event = Schemas['Event'];

function describe({ count, excludedCount, meanInterarrivalYears: years, fileName }: EventSet) {
  return [
    countOf(count, 'event'),
    excludedCount > 0 && `${formatCount(excludedCount)} excluded`,
    years && `${formatNumber(1 / years)} a year on average`,
    fileName && `Imported from ${fileName}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function EventSetMenu({ set }: { set: EventSet }) {
  const { projectId } = useProject();
  const path = { projectId, eventSetId: set.id };
  return (
    <MoreMenu
      downloads={[{ label: 'Download as CSV', href: eventsCsvAddress(path) }]}
      editDialog={(close) => (
        <RenameDialog
          name={set.name}
          revision={set.revision}
          rename={(name, revision) => renameEventSet(path, { name, revision })}
          onClose={close}
        />
      )}
      deleteDialog={(close) => (
        <DeleteDialog
          name={set.name}
          consequence="Its events and their exclusions are deleted. Results that used them stay."
          remove={() => deleteEventSet(path)}
          leaveTo={routes.eventSets(projectId)}
          onClose={close}
        />
      )}
    />
  );
}

function EventBrowser({ set, events }: { set: EventSet; events: Event[] }) {
  const { projectId } = useProject();
  const source = useQuery(seriesListQuery(projectId)).data?.find(({ id }) => id === set.seriesId);
  const [number, setNumber] = useState(1);
  const selected = events.find((event) => event.number === number);
  const selection = { events, selected, onSelect: (event: Event) => setNumber(event.number) };
  return (
    <>
      <VisuallyHidden component="h2">Plots</VisuallyHidden>
      <SimpleGrid cols={{ base: 1, md: set.seriesId ? 2 : 1 }} spacing="lg">
        <EventScatter columns={set.columns} {...selection} />
        {source && selected?.start && (
          <EventStretch
            series={source}
            title={eventName(selected)}
            start={selected.start}
            end={selected.end ?? selected.start}
          />
        )}
      </SimpleGrid>
      <EventTable set={set} {...selection} />
    </>
  );
}

export function EventSetPage({ eventSetId }: { eventSetId: string }) {
  const { projectId } = useProject();
  const query = useQuery(eventSetQuery({ projectId, eventSetId }));
  return (
    <LoadedPage query={query} list={{ href: routes.eventSets(projectId), label: 'events' }}>
      {({ set, events }) => (
        <Page
          title={set.name}
          lead={describe(set)}
          back={{ href: routes.eventSets(projectId), label: 'Events' }}
          actions={
            <>
              <NewStudyButton
                label={`Study ${countOf(set.count - set.excludedCount, 'event')}`}
                input={set.id}
              />
              <EventSetMenu set={set} />
            </>
          }
        >
          <EventBrowser set={set} events={events} />
        </Page>
      )}
    </LoadedPage>
  );
}
