import { NativeSelect, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { UserPlus } from 'lucide-react';
import { authStateQuery } from '@/shared/api/auth-state';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { RoleSelect } from '@/shared/project/role-select';
import { roleChoices, roleLabels } from '@/shared/project/roles';
import { routes } from '@/shared/routes';
import { ConfirmDialog } from '@/shared/ui/confirm-dialog';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { DialogButton } from '@/shared/ui/dialog-button';
import { FormDialog } from '@/shared/ui/form-dialog';
import { Loaded } from '@/shared/ui/loaded';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { addMember, leaveProject, membersQuery, removeMember, setRole } from './api';

type Member = Schemas['Member'];
type Role = Schemas['Role'];

function AddMemberDialog({ onClose }: { onClose: () => void }) {
  const { projectId } = useProject();
  const addition = useMutation({
    mutationFn: ({ email, role }: Record<string, string>) =>
      addMember(projectId, { email, role: role as Role }),
    onSuccess: onClose,
  });
  return (
    <FormDialog
      title="Add a member"
      submitLabel="Add"
      mutation={addition}
      onSubmit={addition.mutate}
      onClose={onClose}
    >
      <TextInput
        name="email"
        type="email"
        label="Email"
        description="Of their account on this portal."
        required
        data-autofocus
      />
      <RoleSelect initial="editor" />
    </FormDialog>
  );
}

export function MembersPanel() {
  const { projectId, isOwner } = useProject();
  const me = useQuery(authStateQuery).data?.user;
  const members = useQuery(membersQuery(projectId));
  const [leaving, leaveDialog] = useDisclosure();
  const roleChange = useMutation({
    mutationFn: ({ userId, role, revision }: Member) =>
      setRole(projectId, userId, { role, revision }),
    meta: { failureTitle: 'The role was not changed' },
  });
  const removal = useMutation({
    mutationFn: ({ userId }: Member) => removeMember(projectId, userId),
    meta: { failureTitle: 'The member was not removed' },
  });

  const canManage = (member: Member) => isOwner && member.userId !== me?.id;
  const columns: Column<Member>[] = [
    { label: 'Name', cell: ({ name }) => name, sortBy: ({ name }) => name },
    { label: 'Email', cell: ({ email }) => email },
    {
      label: 'Role',
      width: 140,
      cell: (member) =>
        canManage(member) ? (
          <NativeSelect
            size="xs"
            aria-label={`Role of ${member.name}`}
            data={roleChoices}
            value={member.role}
            onChange={({ target }) => roleChange.mutate({ ...member, role: target.value as Role })}
          />
        ) : (
          roleLabels[member.role]
        ),
    },
    actionColumn((member) =>
      member.userId === me?.id ? (
        <RowButton label="Leave" subject="the project" onClick={leaveDialog.open} />
      ) : (
        isOwner && (
          <RowButton label="Remove" subject={member.name} onClick={() => removal.mutate(member)} />
        )
      ),
    ),
  ];

  return (
    <Panel
      title="Members"
      lead="Viewers read and comment. Editors also import and run studies. Owners also manage the project."
      actions={
        isOwner && (
          <DialogButton
            label="Add a member"
            icon={UserPlus}
            dialog={(close) => <AddMemberDialog onClose={close} />}
          />
        )
      }
    >
      <Loaded query={members} height={80}>
        {(rows) => (
          <DataTable label="Members" columns={columns} rows={rows} rowKey={(row) => row.userId} />
        )}
      </Loaded>
      {leaving && (
        <ConfirmDialog
          verb="Leave"
          subject="this project"
          consequence="Your work stays, and your API tokens for it stop working."
          act={() => leaveProject(projectId)}
          leave={() => location.replace(routes.projects)}
          onClose={leaveDialog.close}
        />
      )}
    </Panel>
  );
}
