import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import { reportAddress, type RunPath } from './api';

export function ReportButton({ path, page }: { path: RunPath; page?: string }) {
  return (
    <Button
      component="a"
      href={reportAddress(path, page)}
      download
      variant="default"
      aria-label="Download the report"
      leftSection={<Download size={16} />}
    >
      Report
    </Button>
  );
}
