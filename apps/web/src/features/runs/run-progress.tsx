import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { ProgressLine } from '@/shared/ui/progress-line';
import { cancelRun } from './api';

export function RunProgress({ run }: { run: Schemas['Run'] }) {
  const { projectId, canEdit } = useProject();
  const cancellation = useMutation({
    mutationFn: () => cancelRun({ projectId, runId: run.id }),
    meta: { failureTitle: 'The run was not cancelled' },
  });
  return (
    <Paper withBorder px="lg" py={72}>
      <Stack gap="sm" maw={480} mx="auto">
        <ProgressLine
          label="Progress"
          share={run.progress}
          doing={
            run.status === 'queued' ? 'Waiting for its turn' : (run.progressLabel ?? 'Starting')
          }
        />
        <Group justify="space-between">
          <Text size="sm" c="dimmed">
            The run goes on if you leave this page.
          </Text>
          {canEdit && (
            <Button
              variant="default"
              size="xs"
              loading={cancellation.isPending}
              onClick={() => cancellation.mutate()}
            >
              Cancel the run
            </Button>
          )}
        </Group>
      </Stack>
    </Paper>
  );
}
