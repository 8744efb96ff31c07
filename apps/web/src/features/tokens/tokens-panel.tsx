import { Code, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { useState } from 'react';
import { authStateQuery } from '@/shared/api/auth-state';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { RoleSelect } from '@/shared/project/role-select';
import { roleLabels } from '@/shared/project/roles';
import { ConfirmDialog } from '@/shared/ui/confirm-dialog';
import type { Column } from '@/shared/ui/data-table';
import { DialogButton } from '@/shared/ui/dialog-button';
import { FormDialog } from '@/shared/ui/form-dialog';
import { expiryColumn, LifetimeSelect } from '@/shared/ui/lifetime-select';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { SecretDialog } from '@/shared/ui/secret';
import { formatMoment } from '@/shared/wording';
import { createToken, revokeToken, tokensQuery } from './api';

type Token = Schemas['ApiToken'];

function NewTokenDialog({ onClose }: { onClose: () => void }) {
  const { projectId } = useProject();
  const creation = useMutation({
    mutationFn: ({ name, role, days }: Record<string, string>) =>
      createToken(projectId, {
        name,
        role: role as Schemas['NewApiToken']['role'],
        days: Number(days) || undefined,
      }),
  });
  if (creation.data) {
    return (
      <SecretDialog
        title="The token is ready"
        label="Token"
        value={creation.data.token}
        onClose={onClose}
      >
        <Text size="sm">With it in TOKEN, this lists the project’s records:</Text>
        <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {`curl -H "Authorization: Bearer $TOKEN" \\\n  ${location.origin}/api/projects/${projectId}/series`}
        </Code>
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="New API token"
      submitLabel="Create token"
      mutation={creation}
      onSubmit={creation.mutate}
      onClose={onClose}
    >
      <TextInput
        name="name"
        label="Name"
        description="Of the script that will use it."
        required
        maxLength={200}
        data-autofocus
      />
      <RoleSelect initial="viewer" without="owner" />
      <LifetimeSelect choices={[30, 90, 365, null]} defaultValue="365" />
    </FormDialog>
  );
}

export function TokensPanel() {
  const { projectId, isOwner } = useProject();
  const me = useQuery(authStateQuery).data?.user;
  const tokens = useQuery(tokensQuery(projectId));
  const [revoking, setRevoking] = useState<Token>();
  const columns: Column<Token>[] = [
    { label: 'Name', cell: ({ name }) => name },
    { label: 'Role', cell: ({ role }) => roleLabels[role] },
    { label: 'Made by', cell: ({ createdBy }) => createdBy.name },
    {
      label: 'Last used',
      cell: ({ lastUsedAt }) => (lastUsedAt ? formatMoment(lastUsedAt) : 'Never'),
    },
    expiryColumn,
    actionColumn(
      (token) =>
        (isOwner || token.createdBy.id === me?.id) && (
          <RowButton label="Revoke" subject={token.name} onClick={() => setRevoking(token)} />
        ),
    ),
  ];
  return (
    <Panel
      title="API tokens"
      lead="For scripts that feed or read this project. A token works in no other."
      actions={
        <DialogButton
          label="New token"
          icon={KeyRound}
          dialog={(close) => <NewTokenDialog onClose={close} />}
        />
      }
    >
      <LoadedTable label="API tokens" query={tokens} columns={columns} empty="No tokens yet." />
      {revoking && (
        <ConfirmDialog
          verb="Revoke"
          subject={`“${revoking.name}”`}
          consequence="Scripts that use it stop working at once."
          act={() => revokeToken(projectId, revoking.id)}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </Panel>
  );
}
