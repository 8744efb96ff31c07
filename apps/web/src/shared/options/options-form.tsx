import { SimpleGrid, Stack } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { Disclosure } from '@/shared/ui/disclosure';
import type { OptionField, OptionValues } from './option-fields';
import { OptionInput } from './option-input';

export interface OptionFault {
  option: string;
  message: string;
  /** Leaves the focus where it is, since a person may be typing elsewhere. */
  quiet?: boolean;
}

interface OptionsFormProps {
  fields: OptionField[];
  values: OptionValues;
  onChange: (values: OptionValues) => void;
  /** Shown at its field, which is unfolded and takes the focus. */
  fault?: OptionFault;
}

/** The controls for a set of options, with the expert ones folded away. */
export function OptionsForm({ fields, values, onChange, fault }: OptionsFormProps) {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (fault?.option && !fault.quiet)
      root.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [fault?.option, fault?.message, fault?.quiet]);

  const grid = (shown: OptionField[]) => (
    <SimpleGrid type="container" cols={{ base: 1, '480px': 2, '900px': 3 }} spacing="lg">
      {shown.map((field) => (
        <OptionInput
          key={field.name}
          field={field}
          value={values[field.name]}
          error={fault?.option === field.name ? fault.message : undefined}
          onChange={(value) => onChange({ ...values, [field.name]: value })}
        />
      ))}
    </SimpleGrid>
  );
  const plain = fields.filter((field) => !field.expert);
  const expert = fields.filter((field) => field.expert);
  const changed = expert.filter(
    ({ name, default: initial }) =>
      JSON.stringify(values[name] ?? initial) !== JSON.stringify(initial),
  );

  return (
    <Stack ref={root}>
      {plain.length > 0 && grid(plain)}
      {expert.length > 0 && (
        <Disclosure
          label={`Expert options${changed.length > 0 ? ` (${changed.length} changed)` : ''}`}
          reveal={expert.some((field) => field.name === fault?.option)}
        >
          {grid(expert)}
        </Disclosure>
      )}
    </Stack>
  );
}
