import { inLanes } from './in-lanes.js';
import type { TaskMapper } from './task-mapper.js';

const MOST_TASKS_IN_PART = 8;
/** A part holds at most this share of the tasks from it to the end. */
const LARGEST_SHARE = 1 / 4;
const MOST_PARTS_IN_GROUP = 64;
/** While one group is ending, the next keeps the workers busy. */
const GROUPS_AT_ONCE = 2;

/** How a run gives tasks to other processes. */
export interface Sharing {
  /** For this long, its tasks stay on its own threads. */
  afterMs: number;
  /** Runs the named task on each input of each part, anywhere. Ends when all parts have. */
  runParts(
    task: string,
    parts: unknown[][],
    onPart: (outputs: unknown[], part: number) => void,
  ): Promise<void>;
}

type Range = [from: number, to: number];

/**
 * Parts shrink towards the end, so that workers finish together. They are measured from the end, so
 * that a list which has lost its first tasks is cut in the same places.
 */
export function cutIntoParts(count: number): Range[] {
  const parts: Range[] = [];
  for (let to = count; to > 0;) {
    const size = Math.min(MOST_TASKS_IN_PART, Math.ceil((count - to + 1) * LARGEST_SHARE), to);
    parts.push([to - size, to]);
    to -= size;
  }
  return parts.reverse();
}

/** Runs tasks on `local` until the time `shareFrom`, and from then on through `runParts`. */
export function shareInParts(
  local: TaskMapper,
  runParts: Sharing['runParts'],
  { threads, shareFrom }: { threads: number; shareFrom: number },
): TaskMapper {
  return async (task, inputs, onOutput) => {
    const parts = cutIntoParts(inputs.length);
    let next = 0;
    function* earlyParts() {
      while (next < parts.length && Date.now() < shareFrom) yield parts[next++];
    }
    function* laterGroups() {
      while (next < parts.length) yield parts.slice(next, (next += MOST_PARTS_IN_GROUP));
    }
    await inLanes(earlyParts(), threads + 1, ([from, to]) =>
      local(task, inputs.slice(from, to), (output, index) => onOutput(output, from + index)),
    );
    await inLanes(laterGroups(), GROUPS_AT_ONCE, (group) =>
      runParts(
        task,
        group.map((range) => inputs.slice(...range)),
        (outputs, part) => outputs.forEach((output, i) => onOutput(output, group[part][0] + i)),
      ),
    );
  };
}
