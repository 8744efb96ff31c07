'use client';

import { Button } from '@mantine/core';
import { faultOf } from '@/shared/api/client';
import { Failure } from '@/shared/ui/failure';

export default function PageFailure({ error }: { error: Error }) {
  return (
    <Failure title="This page could not be drawn. Your data is unharmed." fault={faultOf(error)}>
      <Button variant="default" size="xs" onClick={() => location.reload()}>
        Reload the page
      </Button>
    </Failure>
  );
}
