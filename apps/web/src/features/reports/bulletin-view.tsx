import { Button, Group, Stack } from '@mantine/core';
import type { Presentation } from '@qanat/figures';
import type { Warning } from '@qanat/stats';
import { Download } from 'lucide-react';
import { ResultView } from '@/shared/results/result-view';
import { Warnings } from '@/shared/ui/warnings';

interface BulletinViewProps {
  presentation: Presentation;
  warnings: Warning[];
  files: { key: string }[];
  fileUrl: (key: string) => string;
}

const fileLabels: Record<string, string> = {
  'bulletin.pdf': 'Download PDF',
  'stations.csv': 'Stations (CSV)',
  'areas.csv': 'Areas (CSV)',
  'stations.geojson': 'Stations (GeoJSON)',
  'areas.geojson': 'Areas (GeoJSON)',
};

/** Its warnings stand above the answer, which they may put out of date. */
export function BulletinView({ presentation, warnings, files, fileUrl }: BulletinViewProps) {
  const offered = Object.entries(fileLabels).filter(([key]) =>
    files.some((file) => file.key === key),
  );
  return (
    <Stack gap="lg">
      <Group gap="xs">
        {offered.map(([key, label], place) => (
          <Button
            key={key}
            component="a"
            href={fileUrl(key)}
            download
            size="xs"
            variant={place === 0 ? 'filled' : 'default'}
            leftSection={<Download size={14} />}
          >
            {label}
          </Button>
        ))}
      </Group>
      <Warnings warnings={warnings} />
      <ResultView presentation={presentation} warnings={[]} />
    </Stack>
  );
}
