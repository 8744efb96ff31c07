import { Button, Checkbox, Group, Input, NativeSelect, Select, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { ImportButton } from '@/shared/project/import-button';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { SearchInput } from '@/shared/ui/search-input';
import { formatCount, matchesSearch } from '@/shared/wording';
import type { Candidate } from './candidates';

interface SlotPickerProps {
  slot: Schemas['InputSlot'];
  candidates: Candidate[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

const labelOf = ({ label, optional }: Schemas['InputSlot']) =>
  optional ? `${label} (optional)` : label;

function OnePicker({ slot, candidates, chosen, onChange }: SlotPickerProps) {
  return (
    <Select
      label={labelOf(slot)}
      description={slot.description}
      placeholder="Choose"
      searchable={candidates.length > 8}
      nothingFoundMessage="Nothing matches"
      allowDeselect={Boolean(slot.optional)}
      clearable={slot.optional}
      clearButtonProps={{ 'aria-label': `Clear ${slot.label}` }}
      data={candidates.map(({ id, kind, label, sort, extent }) => ({
        value: id,
        label: [label, kind === 'series' && sort, extent].filter(Boolean).join(' · '),
      }))}
      value={chosen[0] ?? null}
      onChange={(id) => onChange(id ? [id] : [])}
    />
  );
}

function ManyPicker({ slot, candidates, chosen, onChange }: SlotPickerProps) {
  const [search, setSearch] = useState('');
  const [sort, setSort] = useState('');
  const sorts = [...new Set(candidates.map((each) => each.sort))];
  const shown = candidates.filter(
    (each) => matchesSearch(search, each.label) && (sort === '' || each.sort === sort),
  );
  const add = (ids: string[]) => onChange([...new Set([...chosen, ...ids])]);

  const columns: Column<Candidate>[] = [
    {
      label: 'Name',
      sortBy: ({ label }) => label,
      cell: ({ id, label }) => (
        <Checkbox
          label={label}
          checked={chosen.includes(id)}
          onChange={({ target }) =>
            target.checked ? add([id]) : onChange(chosen.filter((each) => each !== id))
          }
        />
      ),
    },
    { label: 'Holds', cell: (each) => each.sort, sortBy: (each) => each.sort },
    { label: 'Extent', cell: ({ extent }) => extent, sortBy: ({ extent }) => extent },
  ];
  return (
    <Stack gap="xs">
      <Input.Wrapper label={labelOf(slot)} labelElement="div" description={slot.description} />
      <Group gap="xs">
        <SearchInput label="Search by name" value={search} onChange={setSearch} />
        {sorts.length > 1 && (
          <NativeSelect
            size="xs"
            aria-label="Kind of input"
            data={[{ value: '', label: 'All kinds' }, ...sorts]}
            value={sort}
            onChange={({ target }) => setSort(target.value)}
          />
        )}
        <Button variant="default" size="xs" onClick={() => add(shown.map(({ id }) => id))}>
          Select all {formatCount(shown.length)}
        </Button>
        <Button variant="default" size="xs" onClick={() => onChange([])}>
          Select none
        </Button>
        <Text role="status" size="sm" c="dimmed" ml="auto">
          {formatCount(chosen.length)} selected
        </Text>
      </Group>
      <DataTable
        label={slot.label}
        columns={columns}
        rows={shown}
        rowKey={({ id }) => id}
        pageSize={8}
      />
    </Stack>
  );
}

export function SlotPicker(props: SlotPickerProps) {
  const { slot, candidates } = props;
  if (candidates.length > 0)
    return slot.many ? <ManyPicker {...props} /> : <OnePicker {...props} />;
  return (
    <Group justify="space-between">
      <Input.Wrapper
        label={labelOf(slot)}
        labelElement="div"
        description={`${slot.description} This project has none yet.`}
      />
      <ImportButton variant="default" />
    </Group>
  );
}
