import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { faultOf } from '@/shared/api/client';
import { Failure } from './failure';

export interface FormProps {
  /** Gets the text of each named input. */
  onSubmit: (values: Record<string, string>) => void;
  error: Error | null;
  /** The fields that show their own errors; any other error is shown above them. */
  fields?: string[];
  children: ReactNode;
}

export function Form({ onSubmit, error, fields = [], children }: FormProps) {
  const fault = faultOf(error);
  return (
    <form
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        const entries = [...new FormData(event.currentTarget)];
        onSubmit(Object.fromEntries(entries.map(([name, value]) => [name, String(value)])));
      }}
    >
      <Stack>
        {!fields.includes(fault?.place?.option ?? '') && <Failure fault={fault} />}
        {children}
      </Stack>
    </form>
  );
}
