import { NativeSelect, TextInput } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';
import { variableChoices } from '@/shared/wording';

type Variable = Schemas['Variable'] | null;

interface OverrideProps<Value> {
  /** Whose variable or unit it is. */
  of: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function VariableSelect({ of, value, onChange }: OverrideProps<Variable>) {
  return (
    <NativeSelect
      size="xs"
      w={160}
      aria-label={`Variable of ${of}`}
      data={variableChoices}
      value={value ?? ''}
      onChange={({ target }) => onChange((target.value || null) as Variable)}
    />
  );
}

/** Reports its text only once it is left or entered, since each change reads the file anew. */
export function UnitInput({ of, value, onChange }: OverrideProps<string | undefined>) {
  const commit = (text: string) =>
    text.trim() !== (value ?? '') && onChange(text.trim() || undefined);
  return (
    <TextInput
      key={value}
      size="xs"
      w={96}
      aria-label={`Unit in which the file writes ${of}`}
      placeholder="Detected"
      defaultValue={value}
      onBlur={({ target }) => commit(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget.value)}
    />
  );
}
