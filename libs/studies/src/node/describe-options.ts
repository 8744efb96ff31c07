import type { z } from 'zod';
import { optionsJsonSchema, type OptionMeta } from '../study/index.js';

function describeValue(value: unknown, labels: Record<string, string> = {}): string {
  if (Array.isArray(value)) return value.map((item) => describeValue(item, labels)).join(', ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'object') return value === null ? 'None' : JSON.stringify(value);
  const word = String(value);
  return Object.hasOwn(labels, word) ? labels[word] : word;
}

/** The options that have a value, in words, as a report lists them. */
export function describeOptions(
  options: z.ZodObject,
  values: Record<string, unknown>,
): { label: string; value: string }[] {
  const { properties = {} } = optionsJsonSchema({ options });
  return Object.entries(properties as Record<string, Partial<OptionMeta>>)
    .filter(([name]) => values[name] !== undefined)
    .map(([name, { title = name, unit, labels, fileTypes }]) => {
      if (fileTypes) return { label: title, value: 'From a file' };
      const value = describeValue(values[name], labels);
      return { label: title, value: unit ? `${value} ${unit}` : value };
    });
}
