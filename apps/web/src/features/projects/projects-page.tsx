import { Button, Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import type { Schemas } from '@/shared/api/client';
import { roleLabels } from '@/shared/project/roles';
import { routes } from '@/shared/routes';
import { FormDialog } from '@/shared/ui/form-dialog';
import { Loaded } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { countOf } from '@/shared/wording';
import { createProject, projectsQuery } from './api';
import { ArchiveImport } from './archive-import';
import { DeletedProjects } from './deleted-projects';
import { ProjectFields } from './project-fields';
import classes from './projects-page.module.css';
import { SyntheticBadge } from './synthetic-badge';
import { WaysToBegin } from './ways-to-begin';

function NewProjectDialog({ onClose }: { onClose: () => void }) {
  const router = useRouter();
  const creation = useMutation({
    mutationFn: createProject,
    meta: { leavesPage: true },
    onSuccess: ({ id }) => router.push(routes.project(id)),
  });
  return (
    <FormDialog
      title="New project"
      submitLabel="Create project"
      mutation={creation}
      onSubmit={({ name, description }) => creation.mutate({ name, description })}
      onClose={onClose}
    >
      <ProjectFields />
    </FormDialog>
  );
}

function ProjectCard({ project }: { project: Schemas['Project'] }) {
  const { series, runs } = project.counts;
  return (
    <Paper component={Link} href={routes.project(project.id)} p="lg" className={classes.card}>
      <Stack gap="xs" h="100%">
        <Title order={2} size="h3" lineClamp={2}>
          {project.name}
        </Title>
        <Text size="sm" c="dimmed" lineClamp={3}>
          {project.description}
        </Text>
        <Group justify="space-between" mt="auto" gap="xs">
          <Text size="xs" c="dimmed">
            {countOf(series, 'record')} · {countOf(runs, 'run')} · {roleLabels[project.role]}
          </Text>
          {project.isSample && <SyntheticBadge />}
        </Group>
      </Stack>
    </Paper>
  );
}

export function ProjectsPage() {
  const projects = useQuery(projectsQuery);
  const [creating, { open, close }] = useDisclosure();
  return (
    <Page
      title={projects.data?.length === 0 ? 'Welcome to Qanat' : 'Projects'}
      lead="A project holds gauge records, the events found in them and the studies run on both."
      actions={
        <>
          <ArchiveImport />
          <Button variant="default" leftSection={<Plus size={16} />} onClick={open}>
            New project
          </Button>
        </>
      }
    >
      <Loaded query={projects}>
        {(list) => (
          <>
            {list.length > 0 && (
              <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
                {list.map((project) => (
                  <ProjectCard key={project.id} project={project} />
                ))}
              </SimpleGrid>
            )}
            <WaysToBegin offerSample={!list.some((project) => project.isSample)} />
          </>
        )}
      </Loaded>
      <DeletedProjects />
      {creating && <NewProjectDialog onClose={close} />}
    </Page>
  );
}
