import { Button, TextInput } from '@mantine/core';
import { formatNumber, labelWithUnit } from '@qanat/figures';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { FormDialog } from '@/shared/ui/form-dialog';
import { Panel } from '@/shared/ui/panel';
import { formatRecordTime } from '@/shared/wording';
import { excludeEvent, restoreEvent, type SetPath } from './api';
import { eventName, traitAxis } from './wording';

type Event = Schemas['Event'];

function ExcludeDialog(props: { path: SetPath; event: Event; onClose: () => void }) {
  const { path, event, onClose } = props;
  const exclusion = useMutation({
    mutationFn: ({ reason }: Record<string, string>) =>
      excludeEvent(path, event.number, { reason, revision: event.revision }),
    onSuccess: onClose,
  });
  return (
    <FormDialog
      title={eventName(event)}
      submitLabel="Exclude"
      mutation={exclusion}
      onSubmit={exclusion.mutate}
      onClose={onClose}
    >
      <TextInput
        name="reason"
        label="Reason"
        description="New studies of this set leave the event out. Finished results do not change."
        required
        maxLength={500}
        data-autofocus
      />
    </FormDialog>
  );
}

interface EventTableProps {
  set: Schemas['EventSet'];
  events: Event[];
  selected?: Event;
  onSelect: (event: Event) => void;
}

export function EventTable({ set, events, selected, onSelect }: EventTableProps) {
  const { projectId, canEdit } = useProject();
  const path = { projectId, eventSetId: set.id };
  const [excluding, setExcluding] = useState<Event>();
  const restoration = useMutation({
    mutationFn: ({ number }: Event) => restoreEvent(path, number),
    meta: { failureTitle: 'The event was not restored' },
  });

  const timeColumn = (label: string, key: 'start' | 'end'): Column<Event>[] =>
    events.some((event) => event[key])
      ? [
          {
            label,
            oneLine: true,
            cell: (event) => formatRecordTime(event[key]),
            sortBy: (event) => event[key],
          },
        ]
      : [];
  const columns: Column<Event>[] = [
    {
      label: 'Event',
      sortBy: ({ number }) => number,
      cell: (event) => (
        <Button
          variant={event === selected ? 'filled' : 'subtle'}
          size="compact-xs"
          miw={32}
          aria-label={`Select event ${event.number}`}
          aria-pressed={event === selected}
          onClick={() => onSelect(event)}
        >
          {event.number}
        </Button>
      ),
    },
    ...timeColumn('Start', 'start'),
    ...timeColumn('End', 'end'),
    ...set.columns.map((column, index) => ({
      label: labelWithUnit(traitAxis(column)),
      numeric: true,
      cell: ({ values }: Event) => formatNumber(values[index]),
      sortBy: ({ values }: Event) => values[index],
    })),
  ];
  if (set.excludedCount > 0) {
    columns.push({
      label: 'Excluded because',
      cell: ({ exclusion }) => exclusion,
      sortBy: ({ exclusion }) => exclusion,
    });
  }
  if (canEdit) {
    columns.push({
      label: 'Actions',
      hideLabel: true,
      numeric: true,
      cell(event) {
        const [verb, act] = event.exclusion
          ? ['Restore', restoration.mutate]
          : ['Exclude', setExcluding];
        return (
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={`${verb} event ${event.number}`}
            onClick={() => act(event)}
          >
            {verb}
          </Button>
        );
      },
    });
  }

  return (
    <Panel title="All events">
      <DataTable
        label="Events"
        columns={columns}
        rows={events}
        rowKey={({ number }) => number}
        muted={({ exclusion }) => exclusion !== null}
        follow={selected?.number}
        pageSize={12}
      />
      {excluding && (
        <ExcludeDialog path={path} event={excluding} onClose={() => setExcluding(undefined)} />
      )}
    </Panel>
  );
}
