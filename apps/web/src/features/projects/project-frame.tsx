import { Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Shell, type NavigationItem } from '@/shared/layout/shell';
import { ProjectContext } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { projectQuery } from './api';
import { SyntheticBadge } from './synthetic-badge';

interface ProjectFrameProps {
  projectId: string;
  account: ReactNode;
  navigation: NavigationItem[];
  children: ReactNode;
}

/** Loads a project and puts the shell around its pages. */
export function ProjectFrame({ projectId, account, navigation, children }: ProjectFrameProps) {
  const query = useQuery(projectQuery(projectId));
  const place = query.data && (
    <Group gap="sm" wrap="nowrap" miw={0}>
      <Text c="dimmed" aria-hidden>
        /
      </Text>
      <Text size="sm" fw={560} truncate>
        {query.data.name}
      </Text>
      {query.data.isSample && <SyntheticBadge />}
    </Group>
  );
  const isMissing = query.isError && !query.data;
  return (
    <Shell place={place} account={account} navigation={isMissing ? undefined : navigation}>
      <LoadedPage query={query} list={{ href: routes.projects, label: 'projects' }}>
        {(project) => <ProjectContext value={project}>{children}</ProjectContext>}
      </LoadedPage>
    </Shell>
  );
}
