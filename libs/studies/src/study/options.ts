import { InputError } from '@qanat/stats';
import { z } from 'zod';
import type { OptionMeta, Study } from './study.js';

/** Gives an option its name and explanation. Call it last, after `.default()` or `.optional()`. */
export function option<Schema extends z.ZodType>(schema: Schema, meta: OptionMeta): Schema {
  return schema.meta({ ...meta });
}

export const seedOption = option(z.int().min(0).max(0xffffffff).default(1), {
  title: 'Seed',
  description: 'The same seed gives the same random draws, and so the same result.',
  expert: true,
});

export const bootstrapOption = option(z.int().min(0).max(20_000).default(500), {
  title: 'Bootstrap replicates',
  description: 'Resamples behind the intervals and tests; 0 turns them off.',
  expert: true,
});

const shortened = (text: string) => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

function cure(issue: z.core.$ZodIssue): string {
  if (issue.code === 'too_small' || issue.code === 'too_big') {
    const [limit, inclusive, exclusive] =
      issue.code === 'too_small'
        ? [issue.minimum, 'at least', 'above']
        : [issue.maximum, 'at most', 'below'];
    if (issue.origin === 'array') return `Give ${inclusive} ${limit} values.`;
    if (issue.origin === 'string') return `Give ${inclusive} ${limit} characters.`;
    return `It must be ${issue.inclusive === false ? exclusive : inclusive} ${limit}.`;
  }
  if (issue.code === 'invalid_value') return `Choose one of: ${issue.values.join(', ')}.`;
  if (issue.code === 'invalid_type') {
    const wanted: Record<string, string> = {
      int: 'a whole number',
      number: 'a number',
      string: 'text',
      boolean: 'true or false',
      array: 'a list',
    };
    return `It must be ${wanted[issue.expected] ?? issue.expected}.`;
  }
  return issue.message;
}

/** The options with their defaults filled in. Throws an `InputError` that names the one at fault. */
export function parseOptions<Schema extends z.ZodObject>(
  study: Pick<Study<Schema>, 'name' | 'options'>,
  given: Record<string, unknown>,
): z.output<Schema> {
  const parsed = study.options.safeParse(given);
  if (parsed.success) return parsed.data;

  const [issue] = parsed.error.issues;
  const { shape } = study.options;
  if (issue.code === 'unrecognized_keys') {
    throw new InputError(
      'UNKNOWN_OPTION',
      `The ${study.name} study has no option "${issue.keys[0]}". ` +
        `Its options are: ${Object.keys(shape).join(', ')}.`,
      { option: issue.keys[0] },
    );
  }
  if (issue.path.length === 0) throw new InputError('INVALID_OPTION', issue.message);

  const name = String(issue.path[0]);
  const title = z.globalRegistry.get(shape[name])?.title ?? name;
  const value = given[name];
  const cause =
    value === undefined
      ? `${title} is required.`
      : `${title} cannot be "${shortened(String(value))}".`;
  throw new InputError('INVALID_OPTION', `${cause} ${cure(issue)}`, { option: name });
}

/** The options as JSON Schema, each property carrying its `OptionMeta` and default. */
export function optionsJsonSchema(study: Pick<Study, 'options'>): z.core.JSONSchema.BaseSchema {
  return z.toJSONSchema(study.options, { io: 'input' });
}
