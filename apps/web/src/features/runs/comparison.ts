import type { KeyFigure } from '@qanat/figures';
import type { Schemas } from '@/shared/api/client';
import { describeValue, optionFields } from '@/shared/options/option-fields';
import { countOf, humanize } from '@/shared/wording';

type Setup = Pick<Schemas['Run'], 'study' | 'studyTitle' | 'inputs' | 'options'>;
type Study = Pick<Schemas['Study'], 'name' | 'inputs' | 'options'>;

export interface Pair<Value> {
  label: string;
  left?: Value;
  right?: Value;
}

/** Entries of the same label side by side, in the order of the left and then the right. */
export function pairUp<Value>(left: [string, Value][], right: [string, Value][]): Pair<Value>[] {
  const [lefts, rights] = [new Map(left), new Map(right)];
  const labels = new Set([...lefts.keys(), ...rights.keys()]);
  return [...labels].map((label) => ({ label, left: lefts.get(label), right: rights.get(label) }));
}

export const byLabel = (figures: KeyFigure[]) =>
  figures.map((figure): [string, KeyFigure] => [figure.label, figure]);

function inputName({ name, version, eventCount }: Setup['inputs'][number]): string {
  if (eventCount !== null) return `${name} (${countOf(eventCount, 'event')})`;
  return version === null ? name : `${name} (version ${version})`;
}

/** `stored` tells apart what reads alike, such as two files. */
interface Setting {
  text: string;
  stored?: string;
}

function settingsOf(run: Setup, studies: Study[]): [string, Setting][] {
  const study = studies.find(({ name }) => name === run.study);
  const roles = [...new Set(run.inputs.map(({ role }) => role))];
  const inputs = roles.map((role): [string, Setting] => [
    `Input: ${study?.inputs.find((slot) => slot.role === role)?.label ?? humanize(role)}`,
    {
      text: run.inputs
        .filter((input) => input.role === role)
        .map(inputName)
        .join(', '),
    },
  ]);
  const options = optionFields(study?.options ?? {}).map((field): [string, Setting] => {
    const value = run.options[field.name];
    const text = value == null ? 'Not set' : describeValue(field, value);
    return [field.title, { text, stored: JSON.stringify(value ?? null) }];
  });
  return [['Study', { text: run.studyTitle }], ...inputs, ...options];
}

/** The study, inputs and options in which two runs differ, named as their form names them. */
export const differencesOf = (
  runs: Record<'left' | 'right', Setup>,
  studies: Study[],
): Pair<string>[] =>
  pairUp(settingsOf(runs.left, studies), settingsOf(runs.right, studies))
    .filter(({ left, right }) => left?.text !== right?.text || left?.stored !== right?.stored)
    .map(({ label, left, right }) => ({ label, left: left?.text, right: right?.text }));
