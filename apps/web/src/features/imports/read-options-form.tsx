import { Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Fault } from '@/shared/api/client';
import { optionFields, type OptionField, type OptionValues } from '@/shared/options/option-fields';
import { OptionsForm } from '@/shared/options/options-form';
import { Form } from '@/shared/ui/form';
import { Loaded } from '@/shared/ui/loaded';
import { readOptionsQuery } from './api';

interface ReadOptionsFormProps {
  options: OptionValues;
  isWorkbook: boolean;
  fault?: Fault;
  onApply: (options: OptionValues) => void;
}

export function ReadOptionsForm({ options, isWorkbook, fault, onApply }: ReadOptionsFormProps) {
  const schema = useQuery(readOptionsQuery);
  const [draft, setDraft] = useState(options);
  const cure = fault?.place?.option;

  /** Folds away all but the option that cures a fault, and the sheet, which may be the wrong one. */
  const fitToFile = (field: OptionField): OptionField => ({
    ...field,
    placeholder: field.name === cure ? undefined : 'Detected',
    expert: cure ? field.name !== cure && field.name !== 'sheet' : field.expert,
  });

  return (
    <Loaded query={schema}>
      {(jsonSchema) => (
        <Form error={null} onSubmit={() => onApply(draft)}>
          <OptionsForm
            fields={optionFields(jsonSchema)
              .filter(({ name }) => isWorkbook || name !== 'sheet')
              .map(fitToFile)}
            values={draft}
            onChange={setDraft}
            fault={cure ? { option: cure, message: 'Set this, then read again.' } : undefined}
          />
          <Stack align="flex-start">
            <Button type="submit" variant="light">
              Read again
            </Button>
          </Stack>
        </Form>
      )}
    </Loaded>
  );
}
