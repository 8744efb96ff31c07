import type { Schemas } from '../api/client';
import { optionFields } from '../options/option-fields';

type Study = Schemas['Study'];

export interface InputOutline {
  kind: 'series' | 'events';
  /** For events, that of the series in which they were found. */
  variable: Schemas['Variable'] | null;
}

/** Whether a slot can take the input; it may be of use though its variable is unknown. */
export const fitsSlot = (slot: Schemas['InputSlot'], { kind, variable }: InputOutline) =>
  slot.accepts.includes(kind) && (!slot.variable || !variable || slot.variable === variable);

export const isMeantFor = (slot: Schemas['InputSlot'], input: InputOutline) =>
  fitsSlot(slot, input) && slot.variable === input.variable;

export const isHourlyOrFiner = (step: string) => /^(hour|\d+min)$/.test(step);

/** The slot by which an input enters a study: the first, or if that is optional, the one meant for it. */
export function entrySlot({ inputs: slots }: Study, input: InputOutline) {
  const [first] = slots;
  const slot = (first.optional && slots.find((each) => isMeantFor(each, input))) || first;
  return fitsSlot(slot, input) ? slot : undefined;
}

/** The studies that can start from the input: those meant for its variable, then general ones. */
export function studiesFor(studies: Study[], input: InputOutline): Study[] {
  function rank(study: Study) {
    const slot = entrySlot(study, input);
    if (slot && isMeantFor(slot, input)) return slot.optional ? 1 : 0;
    return slot?.variable ? 3 : 2;
  }
  return studies.filter((study) => entrySlot(study, input)).toSorted((a, b) => rank(a) - rank(b));
}

/** Whether the study is meant for the input and needs nothing else said. */
export function runsAtOnce({ inputs: [slot, ...others], options }: Study, input: InputOutline) {
  return (
    isMeantFor(slot, input) &&
    !slot.optional &&
    others.every(({ optional }) => optional) &&
    !optionFields(options).some(({ required }) => required)
  );
}
