import { Text, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { MailPlus } from 'lucide-react';
import type { Schemas } from '@/shared/api/client';
import { RoleSelect } from '@/shared/project/role-select';
import { roleLabels } from '@/shared/project/roles';
import type { Column } from '@/shared/ui/data-table';
import { DialogButton } from '@/shared/ui/dialog-button';
import { FormDialog } from '@/shared/ui/form-dialog';
import { expiryColumn, LifetimeSelect } from '@/shared/ui/lifetime-select';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { SecretDialog } from '@/shared/ui/secret';
import { invitationsQuery, invite, withdrawInvitation } from './api';

type Invitation = Schemas['Invitation'];

function Issued({
  invitation,
  onClose,
}: {
  invitation: Schemas['IssuedInvitation'];
  onClose: () => void;
}) {
  const { link, email, isMailed } = invitation;
  return (
    <SecretDialog title="The invitation is ready" label="Link" value={link} onClose={onClose}>
      <Text size="sm">
        {!email && 'It works once, for whoever opens it first.'}
        {email && isMailed && `It is on its way to ${email}, and works for that address only.`}
        {email &&
          !isMailed &&
          `This portal has no mail server, so send the link to ${email} yourself.`}
      </Text>
    </SecretDialog>
  );
}

function InviteDialog({ projectId, onClose }: { projectId?: string; onClose: () => void }) {
  const inviting = useMutation({
    mutationFn: ({ email, role, days }: Record<string, string>) =>
      invite(projectId, {
        email: email || undefined,
        role: role as Schemas['Role'],
        days: Number(days),
      }),
  });
  if (inviting.data) return <Issued invitation={inviting.data} onClose={onClose} />;
  return (
    <FormDialog
      title="Invite someone"
      submitLabel="Invite"
      mutation={inviting}
      onSubmit={inviting.mutate}
      onClose={onClose}
    >
      <TextInput
        name="email"
        type="email"
        label="Email"
        description="Leave it empty for a link that you pass on yourself."
        data-autofocus
      />
      {projectId && <RoleSelect initial="editor" />}
      <LifetimeSelect choices={[1, 7, 30]} defaultValue="7" />
    </FormDialog>
  );
}

const inviteeOf = ({ email }: Invitation) => email ?? 'Whoever has the link';

/** Invitations to a project or, without one, to the portal alone. */
export function InvitationsPanel({ projectId }: { projectId?: string }) {
  const invitations = useQuery(invitationsQuery(projectId));
  const withdrawal = useMutation({
    mutationFn: ({ id }: Invitation) => withdrawInvitation(projectId, id),
    meta: { failureTitle: 'The invitation was not withdrawn' },
  });
  const columns: Column<Invitation>[] = [
    { label: 'For', cell: inviteeOf },
    ...(projectId
      ? [{ label: 'Role', cell: ({ role }: Invitation) => role && roleLabels[role] }]
      : []),
    { label: 'From', cell: ({ createdBy }) => createdBy.name },
    expiryColumn,
    actionColumn((row) => (
      <RowButton label="Withdraw" subject={inviteeOf(row)} onClick={() => withdrawal.mutate(row)} />
    )),
  ];
  return (
    <Panel
      title="Invitations"
      lead={
        projectId
          ? 'By mail or by link. Someone who has no account can make one with it.'
          : 'These give an account and no project. Owners invite people to their projects themselves.'
      }
      actions={
        <DialogButton
          label="Invite someone"
          icon={MailPlus}
          dialog={(close) => <InviteDialog projectId={projectId} onClose={close} />}
        />
      }
    >
      <LoadedTable
        label="Invitations"
        query={invitations}
        columns={columns}
        empty="None is waiting."
      />
    </Panel>
  );
}
