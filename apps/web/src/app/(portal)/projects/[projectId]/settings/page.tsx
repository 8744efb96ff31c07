'use client';

import { InvitationsPanel } from '@/features/invitations/invitations-panel';
import { MembersPanel } from '@/features/members/members-panel';
import { ProjectSettings } from '@/features/projects/project-settings';
import { ShareLinksPanel } from '@/features/sharing/share-links';
import { TokensPanel } from '@/features/tokens/tokens-panel';
import { useProject } from '@/shared/project/project-context';
import { Page } from '@/shared/ui/page';

export default function Settings() {
  const { projectId, canEdit, isOwner } = useProject();
  return (
    <Page title="Settings" lead="Who shares this project, and what it is called.">
      <MembersPanel />
      {isOwner && <InvitationsPanel projectId={projectId} />}
      {canEdit && <ShareLinksPanel />}
      {canEdit && <TokensPanel />}
      <ProjectSettings />
    </Page>
  );
}
