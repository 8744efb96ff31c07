import type { OptionMeta } from '@qanat/studies';

/** As much of an option's JSON Schema as its flag needs. */
export interface OptionSchema extends Partial<OptionMeta> {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: OptionSchema[];
  items?: OptionSchema | boolean;
  prefixItems?: OptionSchema[];
  default?: unknown;
}

const NUMBER = /^[-+−]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const NONE = 'none';

const alternatives = (schema: OptionSchema): OptionSchema[] =>
  schema.anyOf?.flatMap(alternatives) ?? [schema];

const ofType = (schema: OptionSchema, ...types: string[]) =>
  alternatives(schema).find(({ type }) =>
    [type].flat().some((name) => name && types.includes(name)),
  );

const itemSchema = (list: OptionSchema, index: number): OptionSchema =>
  list.prefixItems?.[index] ?? (typeof list.items === 'object' ? list.items : {});

const fixedValues = (schema: OptionSchema): unknown[] => [
  ...alternatives(schema).flatMap((one) => one.enum ?? ('const' in one ? [one.const] : [])),
  ...(ofType(schema, 'null') ? [null] : []),
];

export const isList = (schema: OptionSchema) => ofType(schema, 'array') !== undefined;

export const splitList = (text: string) =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

/** A value as it is typed after its flag. */
export function writeValue(value: unknown): string {
  if (value === null) return NONE;
  if (Array.isArray(value)) return value.map(writeValue).join(',');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** What was typed, as the type that the option takes. Text that will not convert is left to be refused. */
export function readValue(text: string, schema: OptionSchema): unknown {
  if (schema.fileTypes) return text;
  const word = text.trim().toLowerCase();
  const fixed = fixedValues(schema).find((value) => writeValue(value).toLowerCase() === word);
  if (fixed !== undefined) return fixed;
  if (ofType(schema, 'number', 'integer') && NUMBER.test(word))
    return Number(word.replace('−', '-'));
  if (ofType(schema, 'object')) return parseJson(text) ?? text;
  const list = ofType(schema, 'array');
  if (!list) return text;
  const json = word.startsWith('[') ? parseJson(text) : undefined;
  return json ?? splitList(text).map((item, index) => readValue(item, itemSchema(list, index)));
}

/** The words that an option, or each item of its list, may be. */
export function choicesOf(schema: OptionSchema): string[] {
  const list = ofType(schema, 'array');
  return fixedValues(list ? itemSchema(list, 0) : schema).map(writeValue);
}

export function placeholderOf(schema: OptionSchema): string {
  if (schema.fileTypes) return 'file';
  if (isList(schema)) return 'list';
  if (ofType(schema, 'number', 'integer')) return 'number';
  if (ofType(schema, 'object')) return 'json';
  return choicesOf(schema).length > 0 ? 'choice' : 'text';
}
