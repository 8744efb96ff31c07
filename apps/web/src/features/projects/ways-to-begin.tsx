import { Button, Group, Paper, SimpleGrid, Stack, Text, ThemeIcon } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { FlaskConical } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { listRuns } from '@/shared/api/project-queries';
import { droppedFiles } from '@/shared/project/dropped-files';
import { routes } from '@/shared/routes';
import { FileDrop } from '@/shared/ui/file-drop';
import { createProject, createSampleProject } from './api';
import { SyntheticBadge } from './synthetic-badge';

function SampleOffer() {
  const router = useRouter();
  const sample = useMutation({
    async mutationFn() {
      const { id } = await createSampleProject();
      const firstRun = (await listRuns(id)).at(-1);
      return firstRun ? routes.run(id, firstRun.id) : routes.project(id);
    },
    meta: { leavesPage: true, failureTitle: 'The sample project could not be made' },
    onSuccess: (address) => router.push(address),
  });
  return (
    <Paper withBorder p="xl">
      <Stack align="center" gap="xs" ta="center">
        <ThemeIcon variant="light" size={48} radius="xl">
          <FlaskConical size={22} />
        </ThemeIcon>
        <Group gap="xs" justify="center">
          <Text fw={620}>See a finished study first</Text>
          <SyntheticBadge />
        </Group>
        <Text size="sm" c="dimmed" maw="46ch">
          Realistic records that Qanat generates itself, with their studies already set up. No file
          is needed.
        </Text>
        <Button
          mt="xs"
          loading={sample.isPending || sample.isSuccess}
          onClick={() => sample.mutate()}
        >
          Open the sample project
        </Button>
      </Stack>
    </Paper>
  );
}

export function WaysToBegin({ offerSample }: { offerSample: boolean }) {
  const router = useRouter();
  const fromFiles = useMutation({
    mutationFn: ([{ name }]: File[]) =>
      createProject({ name: name.replace(/(?<=\S)\.\w+$/, '').slice(0, 200) }),
    meta: { leavesPage: true, failureTitle: 'The project could not be made' },
    onSuccess({ id }, files) {
      droppedFiles.set(id, files);
      router.push(routes.import(id));
    },
  });
  return (
    <SimpleGrid cols={{ base: 1, sm: offerSample ? 2 : 1 }}>
      {offerSample && <SampleOffer />}
      <FileDrop
        title="Drop a gauge record to begin a project"
        loading={fromFiles.isPending || fromFiles.isSuccess}
        onFiles={fromFiles.mutate}
      />
    </SimpleGrid>
  );
}
