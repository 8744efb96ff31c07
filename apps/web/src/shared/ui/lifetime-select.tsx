import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { countOf, formatMoment } from '@/shared/wording';

/** The form field `days`. A choice of null is "never", and submits as empty. */
export function LifetimeSelect({
  choices,
  ...select
}: { choices: (number | null)[] } & NativeSelectProps) {
  const data = choices.map((days) => ({
    value: `${days ?? ''}`,
    label: days === null ? 'Never' : `In ${countOf(days, 'day')}`,
  }));
  return <NativeSelect name="days" label="Expires" data={data} {...select} />;
}

export const expiryColumn = {
  label: 'Expires',
  cell: ({ expiresAt }: { expiresAt: string | null }) =>
    expiresAt ? formatMoment(expiresAt) : 'Never',
};
