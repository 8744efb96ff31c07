import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DeleteDialog } from '@/shared/ui/delete-dialog';
import { Form } from '@/shared/ui/form';
import { Panel } from '@/shared/ui/panel';
import { archiveAddress, changeProject, deleteProject } from './api';
import { ProjectFields } from './project-fields';

export function ProjectSettings() {
  const { project, projectId, isOwner } = useProject();
  const [deleting, { open, close }] = useDisclosure();
  // The project as it was when the form was filled, whatever has been fetched since.
  const [shown, setShown] = useState(project);
  const change = useMutation({
    mutationFn: (body: Schemas['ProjectChange']) =>
      changeProject(projectId, { ...body, revision: shown.revision }),
    onSuccess: setShown,
  });
  const showLatest = () => {
    change.reset();
    setShown(project);
  };
  if (!isOwner) return null;
  return (
    <Panel title="Project">
      <Form onSubmit={change.mutate} error={change.error}>
        <ProjectFields key={shown.revision} project={shown} />
        <Group>
          <Button type="submit" loading={change.isPending}>
            Save
          </Button>
          {change.isError && project.revision > shown.revision && (
            <Button variant="default" onClick={showLatest}>
              Show their version
            </Button>
          )}
          <Text role="status" size="sm" c="dimmed">
            {change.isSuccess && 'Saved.'}
          </Text>
          <Button
            component="a"
            href={archiveAddress(projectId)}
            download
            variant="default"
            ml="auto"
          >
            Export project
          </Button>
          <Button variant="default" c="var(--mantine-color-error)" onClick={open}>
            Delete project
          </Button>
        </Group>
      </Form>
      {deleting && (
        <DeleteDialog
          name={project.name}
          consequence="It goes for every member, and its links and schedules stop. For 30 days an owner can restore it from the projects page."
          remove={() => deleteProject(projectId)}
          leaveTo={routes.projects}
          onClose={close}
        />
      )}
    </Panel>
  );
}
