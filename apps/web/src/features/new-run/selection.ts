import type { Schemas } from '@/shared/api/client';
import { entrySlot, isHourlyOrFiner, isMeantFor } from '../../shared/studies/study-inputs';
import { candidatesFor, type Candidate } from './candidates';

type Slot = Schemas['InputSlot'];

/** The ids of the inputs, by role. */
export type Selection = Record<string, string[]>;

const stationOf = ({ series }: Candidate) => series?.station?.id;

/** Where a series was measured, as far as is known: its station, or else its file. */
const placeOf = (each: Candidate) => stationOf(each) ?? each.series?.importId ?? each.id;

const meantFor = (slot: Slot, candidates: Candidate[]) =>
  candidates.filter((each) => each.kind === 'series' && isMeantFor(slot, each));

function groupBy(all: Candidate[], keyOf: (each: Candidate) => string) {
  const groups = new Map<string, Candidate[]>();
  for (const each of all) {
    const group = groups.get(keyOf(each)) ?? [];
    group.push(each);
    groups.set(keyOf(each), group);
  }
  return groups;
}

const largest = (groups: Map<string, Candidate[]>) =>
  [...groups.values()].reduce((best, group) => (group.length > best.length ? group : best), []);

/** For an optional slot: the series of its variable where `anchors` are, or the project's only one. */
function companions(slot: Slot, candidates: Candidate[], anchors: Candidate[]): Candidate[] {
  if (!slot.variable) return [];
  const meant = meantFor(slot, candidates).filter(({ series }) => series?.origin !== 'synthetic');
  const byPlace = groupBy(meant, placeOf);
  const found = anchors.flatMap((anchor) => {
    const here = byPlace.get(placeOf(anchor)) ?? [];
    return here.find(({ series }) => series?.step === anchor.series?.step) ?? here.at(0) ?? [];
  });
  if (found.length > 0) return [...new Set(found)].slice(0, slot.many ? undefined : 1);
  // Without stations, a file that holds an anchor's variable too is another place.
  const isRival = (each: Candidate) =>
    placeOf(each) === placeOf(meant[0]) &&
    anchors.some(({ variable }) => variable === each.variable);
  const isElsewhere = () =>
    (meant.some(stationOf) && anchors.some(stationOf)) || candidates.some(isRival);
  // One series cannot stand for each gauge of a network.
  const isForNetwork = slot.many && anchors.length > 1;
  return meant.length === 1 && !isForNetwork && !isElsewhere() ? meant : [];
}

/** For a slot that must be filled: the only sensible choice, or the largest network. */
function obviousChoice(slot: Slot, candidates: Candidate[]): Candidate[] {
  const meant = meantFor(slot, candidates).filter(
    ({ series }) => !slot.hourly || isHourlyOrFiner(series?.step ?? ''),
  );
  if (meant.length === 1) return meant;
  if (slot.many && meant.length > 0) {
    const real = meant.filter(({ series }) => series?.origin !== 'synthetic');
    return largest(groupBy(real, ({ sort }) => sort));
  }
  const fitting = candidatesFor(slot, candidates);
  return fitting.length === 1 ? fitting : [];
}

/** With the other gauges of its file, if the slot takes many. */
function withNetwork(slot: Slot, candidates: Candidate[], asked: Candidate): Candidate[] {
  const importId = asked.series?.importId;
  if (!slot.many || !slot.variable || !importId) return [asked];
  return candidates.filter(
    (each) => each.series?.importId === importId && each.sort === asked.sort,
  );
}

/** What is settled before anyone touches the form: an earlier run's inputs, or the one asked for. */
export function initialChoices(
  study: Schemas['Study'],
  candidates: Candidate[],
  { asked, parent }: { asked?: Candidate; parent?: Schemas['Run'] },
): Selection {
  if (parent) {
    const idsOf = (role: string) =>
      parent.inputs.flatMap((input) =>
        input.role === role ? (input.seriesId ?? input.eventSetId ?? []) : [],
      );
    return Object.fromEntries(study.inputs.map(({ role }) => [role, idsOf(role)]));
  }
  const slot = asked && entrySlot(study, asked);
  if (!slot || (slot.optional && !isMeantFor(slot, asked))) return {};
  return { [slot.role]: withNetwork(slot, candidates, asked).map(({ id }) => id) };
}

/** Every slot's inputs. Optional slots that nobody has chosen for follow the stations of the others. */
export function completeSelection(
  slots: Slot[],
  candidates: Candidate[],
  choices: Partial<Selection>,
): Record<string, Candidate[]> {
  const byId = new Map(candidates.map((each) => [each.id, each]));
  const settled = slots.map(
    (slot) =>
      choices[slot.role]?.flatMap((id) => byId.get(id) ?? []) ??
      (slot.optional ? undefined : obviousChoice(slot, candidates)),
  );
  const bestEquipped = () =>
    slots[0].optional
      ? largest(
          groupBy(
            slots.flatMap((slot) => meantFor(slot, candidates)),
            placeOf,
          ),
        ).slice(0, 1)
      : [];
  const anchors = settled.find((inputs) => inputs?.length) ?? bestEquipped();
  return Object.fromEntries(
    slots.map((slot, index) => [
      slot.role,
      settled[index] ?? companions(slot, candidates, anchors),
    ]),
  );
}
