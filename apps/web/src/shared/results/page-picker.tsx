import { ActionIcon, Group, Select, Tooltip } from '@mantine/core';
import type { Presentation } from '@qanat/figures';
import { ChevronLeft, ChevronRight } from 'lucide-react';

interface PagePickerProps {
  pages: NonNullable<Presentation['pages']>;
  /** The id of the page on show, unless that is the result's main page. */
  current?: string;
  onOpen: (id: string) => void;
}

export function PagePicker({ pages: { label, items }, current, onOpen }: PagePickerProps) {
  const index = items.findIndex(({ id }) => id === current);
  const step = (name: string, Icon: typeof ChevronLeft, to: (typeof items)[number] | undefined) =>
    index >= 0 && (
      <Tooltip label={to?.title} disabled={!to}>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={name}
          disabled={!to}
          onClick={() => to && onOpen(to.id)}
        >
          <Icon size={16} />
        </ActionIcon>
      </Tooltip>
    );
  return (
    <Group gap={6} wrap="nowrap">
      {step('Previous', ChevronLeft, items[index - 1])}
      <Select
        w={230}
        aria-label={label}
        placeholder={`${label}: open one of ${items.length}`}
        searchable
        nothingFoundMessage="Nothing matches"
        allowDeselect={false}
        limit={200}
        data={items.map(({ id, title }) => ({ value: id, label: title }))}
        value={current ?? null}
        onFocus={({ target }) => target.select()}
        onChange={(id) => id !== null && onOpen(id)}
      />
      {step('Next', ChevronRight, items[index + 1])}
    </Group>
  );
}
