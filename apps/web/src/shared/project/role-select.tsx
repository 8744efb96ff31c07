import { NativeSelect } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';
import { roleChoices } from './roles';

/** A form's `role` field. */
export function RoleSelect(props: { initial: Schemas['Role']; without?: Schemas['Role'] }) {
  const data = roleChoices.filter(({ value }) => value !== props.without);
  return <NativeSelect name="role" label="Role" data={data} defaultValue={props.initial} />;
}
