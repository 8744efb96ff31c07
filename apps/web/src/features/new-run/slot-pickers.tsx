import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';
import { Disclosure } from '@/shared/ui/disclosure';
import { formatCount } from '@/shared/wording';
import { candidatesFor, type Candidate } from './candidates';
import { SlotPicker } from './slot-picker';

type Slot = Schemas['InputSlot'];

interface SlotPickersProps {
  slots: Slot[];
  candidates: Candidate[];
  selection: Record<string, Candidate[]>;
  onChange: (role: string, ids: string[]) => void;
}

/** The slots that must be filled in full, and the optional ones in little room. */
export function SlotPickers({ slots, candidates, selection, onChange }: SlotPickersProps) {
  const picker = (slot: Slot) => (
    <SlotPicker
      key={slot.role}
      slot={slot}
      candidates={candidatesFor(slot, candidates)}
      chosen={selection[slot.role].map(({ id }) => id)}
      onChange={(ids) => onChange(slot.role, ids)}
    />
  );
  const optional = slots.filter((slot) => slot.optional);
  const absent = optional.filter((slot) => candidatesFor(slot, candidates).length === 0);
  const offered = optional.filter((slot) => !absent.includes(slot));
  const single = offered.filter(({ many }) => !many);
  const lists = offered.filter(({ many }) => many);
  return (
    <Stack gap="lg">
      {slots.filter((slot) => !slot.optional).map(picker)}
      {single.length > 0 && (
        <SimpleGrid type="container" cols={{ base: 1, '720px': 2 }} spacing="lg">
          {single.map(picker)}
        </SimpleGrid>
      )}
      {lists.length > 0 && (
        <Stack gap={4}>
          {lists.map((slot) => (
            <Disclosure
              key={slot.role}
              label={`${slot.label}: ${formatCount(selection[slot.role].length)} selected`}
            >
              {picker(slot)}
            </Disclosure>
          ))}
        </Stack>
      )}
      {absent.length > 0 && (
        <Text size="sm" c="dimmed">
          The study can also read these, which the project has no record of:{' '}
          {absent.map(({ label }) => label.toLowerCase()).join(', ')}.
        </Text>
      )}
    </Stack>
  );
}
