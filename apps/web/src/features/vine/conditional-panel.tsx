'use client';

import { TableView } from '@/shared/figures';
import { downloadCsv } from '@/shared/figures/download';
import { Panel } from '@/shared/ui/panel';
import { Button, Group, NumberInput, Select, SimpleGrid, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { InputError } from '@qanat/stats';
import { drawConditional, type VineCalculator } from '@qanat/studies';
import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { fieldLabel, numberOf, PAUSE } from './typed-values';

interface Held {
  variable: number;
  value: string | number;
}

/** The drawn events, or why there are none. */
function draw(calculator: VineCalculator, { variable, value: typed }: Held) {
  const value = numberOf(typed);
  if (value === null) return 'Give the value to hold fixed.';
  try {
    return drawConditional(calculator, { variable, value });
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Synthetic events that all have one value of one variable. */
export function ConditionalPanel({ calculator }: { calculator: VineCalculator }) {
  const { labels, noun, start } = calculator;
  const [held, setHeld] = useState<Held>(calculator.fixed);
  const [settled] = useDebouncedValue(held, PAUSE);
  const drawn = useMemo(() => draw(calculator, settled), [calculator, settled]);
  return (
    <Panel
      title={`Synthetic ${noun}s of one size`}
      lead="Hold one variable at a value, and see what the others are like."
    >
      <SimpleGrid cols={2}>
        <Select
          label="Variable held fixed"
          allowDeselect={false}
          data={labels.map((_, i) => ({ value: `${i}`, label: fieldLabel(calculator, i) }))}
          value={`${held.variable}`}
          onChange={(chosen) => setHeld({ variable: Number(chosen), value: start[Number(chosen)] })}
        />
        <NumberInput
          label="Value held fixed"
          value={held.value}
          onChange={(value) => setHeld({ ...held, value })}
        />
      </SimpleGrid>
      {typeof drawn === 'string' ? (
        <Text size="sm" role="status">
          {drawn}
        </Text>
      ) : (
        <>
          <TableView table={drawn.summary} />
          <Group>
            <Button
              variant="light"
              leftSection={<Download size={16} aria-hidden />}
              onClick={() => downloadCsv(drawn.events)}
            >
              Download these {noun}s
            </Button>
          </Group>
        </>
      )}
    </Panel>
  );
}
