import { Paper, Stack, Title } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { HeadingRow, type HeadingProps } from './heading-row';

/** A titled card: the unit that pages are made of. */
export function Panel({ title, children, ...heading }: HeadingProps & { children?: ReactNode }) {
  const titleId = useId();
  return (
    <Paper component="section" aria-labelledby={titleId} withBorder p="lg" miw={0}>
      <Stack>
        <HeadingRow {...heading} align="flex-start" room="14rem">
          <Title id={titleId} order={2} size="h3">
            {title}
          </Title>
        </HeadingRow>
        {children}
      </Stack>
    </Paper>
  );
}
