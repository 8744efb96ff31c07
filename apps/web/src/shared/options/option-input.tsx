import {
  Autocomplete,
  Checkbox,
  CloseButton,
  FileInput,
  MultiSelect,
  Select,
  TextInput,
} from '@mantine/core';
import { useState } from 'react';
import { textToValue, valueToText, type OptionField } from './option-fields';

interface OptionInputProps {
  field: OptionField;
  value: unknown;
  error?: string;
  onChange: (value: unknown) => void;
}

const labelProps = ({ field, error }: OptionInputProps) => ({
  name: field.name,
  label: field.unit ? `${field.title} (${field.unit})` : field.title,
  description: field.description,
  error,
});

const placeholderOf = (field: OptionField) =>
  valueToText(field, field.default) ||
  (field.required ? undefined : (field.placeholder ?? 'Not set'));

function TypedInput(props: OptionInputProps) {
  const { field, value, onChange } = props;
  // "0." and "2, " must survive while they are typed, though they do not round-trip.
  const [draft, setDraft] = useState<string | null>(null);
  const change = (text: string) => {
    setDraft(text);
    onChange(textToValue(field, text));
  };
  const shared = {
    ...labelProps(props),
    value: draft ?? valueToText(field, value),
    placeholder: placeholderOf(field),
    withAsterisk: field.required,
    autoComplete: 'off',
    onBlur: () => setDraft(null),
  };
  return field.choices.length > 0 && !field.list ? (
    <Autocomplete
      {...shared}
      data={field.choices.map(({ label }) => label)}
      filter={({ options }) => options}
      onChange={change}
    />
  ) : (
    <TextInput {...shared} onChange={(event) => change(event.currentTarget.value)} />
  );
}

function ChoiceInput(props: OptionInputProps) {
  const { field, value, onChange } = props;
  const valueOf = (key: string | null) =>
    field.choices.find((choice) => String(choice.value) === key)?.value;
  const shared = {
    ...labelProps(props),
    data: field.choices.map((choice) => ({ value: String(choice.value), label: choice.label })),
    withAsterisk: field.required,
    searchable: field.choices.length > 12,
  };
  if (field.list) {
    const keys = value == null ? [] : [value].flat().map(String);
    return (
      <MultiSelect
        {...shared}
        value={keys}
        maxValues={field.maxItems}
        placeholder={keys.length > 0 ? undefined : placeholderOf(field)}
        onChange={(chosen) => onChange(chosen.length > 0 ? chosen.map(valueOf) : undefined)}
      />
    );
  }
  return (
    <Select
      {...shared}
      value={value == null ? null : String(value)}
      placeholder={placeholderOf(field)}
      allowDeselect={field.default === undefined}
      clearable={field.default === undefined}
      clearButtonProps={{ 'aria-label': `Clear ${field.title}` }}
      onChange={(key) => onChange(valueOf(key))}
    />
  );
}

function FileTextInput(props: OptionInputProps) {
  const { field, value, onChange } = props;
  const [file, setFile] = useState<File | null>(null);
  async function choose(chosen: File | null) {
    setFile(chosen);
    onChange(await chosen?.text());
  }
  return (
    <FileInput
      {...labelProps(props)}
      name={undefined}
      accept={field.fileTypes?.join(',')}
      withAsterisk={field.required}
      placeholder={
        value == null ? `Choose a file (${field.fileTypes?.join(', ')})` : 'The earlier run’s file'
      }
      value={file}
      rightSectionPointerEvents="all"
      rightSection={
        value != null && (
          <CloseButton size="sm" aria-label={`Clear ${field.title}`} onClick={() => choose(null)} />
        )
      }
      onChange={choose}
    />
  );
}

export function OptionInput(props: OptionInputProps) {
  const { field, value, onChange } = props;
  if (field.fileTypes) return <FileTextInput {...props} />;
  if (field.typed) return <TypedInput {...props} />;
  if (typeof field.default !== 'boolean') return <ChoiceInput {...props} />;
  return (
    <Checkbox
      {...labelProps(props)}
      checked={Boolean(value ?? field.default)}
      onChange={(event) => onChange(event.currentTarget.checked)}
    />
  );
}
