import type { Axis, ColourScale } from '@qanat/figures';
import { monthStart, type Calendar, type ClassScheme } from '@qanat/hydro';

export const colourScaleOf = ({ cuts, classes }: ClassScheme, label: string): ColourScale => ({
  label,
  cuts,
  colours: classes.map(({ colour }) => colour),
});

/** An axis of time, and the place on it at which each `monthNumber` begins. */
export function monthAxis(calendar: Calendar): { axis: Axis; at(month: number): number } {
  return calendar === 'gregorian'
    ? { axis: { label: 'Time', scale: 'time' }, at: (month) => monthStart(0, month + 1, calendar) }
    : { axis: { label: 'Solar Hijri year' }, at: (month) => month / 12 };
}
