import type { OptionMeta } from '@qanat/studies';
import { humanize } from '../wording';

type Scalar = string | number | boolean;

/** The part of JSON Schema that flat options use. */
interface OptionSchema extends Partial<OptionMeta> {
  type?: string | string[];
  enum?: (Scalar | null)[];
  const?: Scalar;
  anyOf?: OptionSchema[];
  oneOf?: OptionSchema[];
  items?: OptionSchema | false;
  prefixItems?: OptionSchema[];
  maxItems?: number;
  default?: unknown;
  properties?: Record<string, OptionSchema>;
  required?: string[];
}

export type OptionValues = Record<string, unknown>;

export interface Choice {
  value: Scalar;
  label: string;
}

/** An option as a form sees it: one value or a list, picked from `choices`, typed, or either. */
export interface OptionField {
  name: string;
  title: string;
  description?: string;
  unit?: string;
  /** What an empty control stands for, where there is no default. */
  placeholder?: string;
  expert: boolean;
  required: boolean;
  default: unknown;
  list: boolean;
  maxItems?: number;
  /** The value is the text of a file with one of these endings. */
  fileTypes?: string[];
  /** The value names columns of the inputs. */
  namesColumns?: boolean;
  choices: Choice[];
  /** What may be typed besides the choices. */
  typed: 'number' | 'text' | null;
}

const alternatives = (schema: OptionSchema): OptionSchema[] =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(alternatives) ?? [schema];

const isOfType = (schema: OptionSchema, ...types: string[]) =>
  [schema.type].flat().some((type) => type !== undefined && types.includes(type));

function fixedValues(schema: OptionSchema): Scalar[] {
  if (schema.const !== undefined) return [schema.const];
  if (schema.enum) return schema.enum.filter((value) => value !== null);
  return isOfType(schema, 'boolean') ? [true, false] : [];
}

function choicesOf(
  { labels = {}, choicesFrom }: OptionSchema,
  scalars: OptionSchema[],
  columns: string[],
): Pick<OptionField, 'choices' | 'typed'> {
  const labelOf = (value: Scalar) =>
    labels[String(value)] ??
    (typeof value === 'boolean' ? (value ? 'Yes' : 'No') : humanize(String(value)));
  const closed = (values: Scalar[]) => ({
    choices: values.map((value) => ({ value, label: labelOf(value) })),
    typed: null,
  });

  const fixed = closed(scalars.flatMap(fixedValues));
  const open = scalars.filter((scalar) => fixedValues(scalar).length === 0);
  if (open.some((scalar) => isOfType(scalar, 'string'))) {
    // Where a study makes its own columns, the option's labels name them.
    const names = columns.length > 0 ? columns : Object.keys(labels);
    return choicesFrom === 'columns' && names.length > 0
      ? closed(names)
      : { ...fixed, typed: 'text' };
  }
  if (!open.some((scalar) => isOfType(scalar, 'number', 'integer'))) return fixed;

  const labelledNumbers = Object.keys(labels).map(Number).filter(Number.isFinite);
  return labelledNumbers.length > 1 && fixed.choices.length === 0
    ? closed(labelledNumbers)
    : { ...fixed, typed: 'number' };
}

/** The fields of an options schema. `columns` are offered where an option names the inputs' columns. */
export function optionFields(jsonSchema: object, columns: string[] = []): OptionField[] {
  const { properties = {}, required = [] }: OptionSchema = jsonSchema;
  const flat = Object.entries(properties).filter(([, schema]) => !isOfType(schema, 'object'));
  return flat.map(([name, schema]) => {
    const branches = alternatives(schema);
    const list = branches.find((branch) => isOfType(branch, 'array'));
    const scalars = list
      ? (list.prefixItems ?? (list.items ? [list.items] : [])).flatMap(alternatives)
      : branches;
    return {
      name,
      title: schema.title ?? humanize(name),
      description: schema.description,
      unit: schema.unit,
      fileTypes: schema.fileTypes,
      namesColumns: schema.choicesFrom === 'columns',
      expert: schema.expert ?? false,
      required: required.includes(name),
      default: schema.default,
      list: list !== undefined,
      maxItems: list?.maxItems ?? list?.prefixItems?.length,
      ...choicesOf(schema, scalars, columns),
    };
  });
}

export const defaultValues = (fields: OptionField[]): OptionValues =>
  Object.fromEntries(fields.map((field) => [field.name, field.default]));

/** A value as people read and type it. */
export function valueToText(field: OptionField, value: unknown): string {
  if (value == null) return '';
  if (field.fileTypes) return 'From a file';
  if (Array.isArray(value)) return value.map((item) => valueToText(field, item)).join(', ');
  return field.choices.find((choice) => choice.value === value)?.label ?? String(value);
}

/** `baseTime` as words; a name in any other style is the user's, and stays. */
const readableName = (name: string) =>
  /^[a-z]+([A-Z][a-z]+)+$/.test(name) ? humanize(name).toLowerCase() : name;

/** A value with its unit, for reading only. */
export function describeValue(field: OptionField, value: unknown): string {
  const words = field.namesColumns
    ? [value]
        .flat()
        .map((name) => readableName(valueToText(field, name)))
        .join(', ')
    : valueToText(field, value);
  if (!field.unit) return words;
  if (field.unit === '°') return `${words}°`;
  return `${words} ${value === 1 ? field.unit.replace(/^(hour|day|month|year)s$/, '$1') : field.unit}`;
}

/** Text that is no valid value stays text, so that the API's answer can quote it. */
export function textToValue(field: OptionField, text: string): unknown {
  const parse = (item: string) => {
    const choice = field.choices.find(({ label }) => label.toLowerCase() === item.toLowerCase());
    if (choice) return choice.value;
    return field.typed === 'number' && Number.isFinite(Number(item)) ? Number(item) : item;
  };
  if (text.trim() === '') return undefined;
  if (!field.list) return parse(text.trim());
  return text
    .split(field.typed === 'number' ? /[\s,;]+/ : ',')
    .map((item) => item.trim())
    .filter(Boolean)
    .map(parse);
}
