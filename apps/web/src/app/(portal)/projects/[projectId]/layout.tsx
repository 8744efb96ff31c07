'use client';

import {
  Activity,
  ChartScatter,
  History,
  LayoutDashboard,
  Newspaper,
  Settings,
  Sigma,
} from 'lucide-react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { AccountMenu } from '@/features/accounts/account-menu';
import { ProjectFrame } from '@/features/projects/project-frame';
import { routes } from '@/shared/routes';

export default function ProjectLayout({ children }: { children: ReactNode }) {
  const { projectId } = useParams<{ projectId: string }>();
  const navigation = [
    { label: 'Overview', href: routes.project(projectId), icon: LayoutDashboard },
    { label: 'Records', href: routes.records(projectId), icon: Activity },
    { label: 'Events', href: routes.eventSets(projectId), icon: ChartScatter },
    { label: 'Studies', href: routes.runs(projectId), icon: Sigma },
    { label: 'Reports', href: routes.reports(projectId), icon: Newspaper },
    { label: 'Activity', href: routes.activity(projectId), icon: History },
    { label: 'Settings', href: routes.settings(projectId), icon: Settings },
  ];
  return (
    <ProjectFrame projectId={projectId} account={<AccountMenu />} navigation={navigation}>
      {children}
    </ProjectFrame>
  );
}
