'use client';

import { TableView } from '@/shared/figures';
import { Panel } from '@/shared/ui/panel';
import { NumberInput, SimpleGrid, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { vinePeriodTable, type VineCalculator } from '@qanat/studies';
import { useMemo, useState } from 'react';
import { fieldLabel, numberOf, PAUSE } from './typed-values';

/** The return periods of a typed event. */
export function PeriodPanel({ calculator }: { calculator: VineCalculator }) {
  const [typed, setTyped] = useState<(string | number)[]>(calculator.start);
  const [settled] = useDebouncedValue(typed, PAUSE);
  const table = useMemo(
    () => vinePeriodTable(calculator, settled.map(numberOf)),
    [calculator, settled],
  );
  return (
    <Panel
      title={`How rare is this ${calculator.noun}?`}
      lead="Type its values. Empty a field to leave that variable out."
    >
      <SimpleGrid cols={2}>
        {typed.map((value, variable) => (
          <NumberInput
            key={variable}
            label={fieldLabel(calculator, variable)}
            placeholder="Any"
            value={value}
            onChange={(text) => setTyped(typed.with(variable, text))}
          />
        ))}
      </SimpleGrid>
      {table.rows.length > 0 ? (
        <TableView table={table} />
      ) : (
        <Text size="sm">Give a value of at least one variable.</Text>
      )}
    </Panel>
  );
}
