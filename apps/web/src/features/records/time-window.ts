export type TimeWindow = [from: number, to: number];

/** The window moved or widened to lie inside `whole` and be at least `narrowest` long. */
export function confine([from, to]: TimeWindow, whole: TimeWindow, narrowest: number): TimeWindow {
  const length = Math.min(Math.max(to - from, narrowest), whole[1] - whole[0]);
  const start = Math.min(Math.max((from + to - length) / 2, whole[0]), whole[1] - length);
  return [Math.round(start), Math.round(start + length)];
}

/** Scales the window about its middle by `zoom`, and moves it by `pan` of its lengths. */
export function moveWindow([from, to]: TimeWindow, { zoom = 1, pan = 0 }): TimeWindow {
  const middle = (from + to) / 2 + pan * (to - from);
  const half = (zoom * (to - from)) / 2;
  return [middle - half, middle + half];
}
