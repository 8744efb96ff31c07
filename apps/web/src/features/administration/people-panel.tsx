import { Checkbox, Switch } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { authStateQuery } from '@/shared/api/auth-state';
import type { Schemas } from '@/shared/api/client';
import type { Column } from '@/shared/ui/data-table';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { formatMoment } from '@/shared/wording';
import { changeAccount, peopleQuery, saveSettings } from './api';

export function PeoplePanel() {
  const auth = useQuery(authStateQuery).data;
  const people = useQuery(peopleQuery);
  const change = useMutation({
    mutationFn: changeAccount,
    meta: { failureTitle: 'The account was not changed' },
  });
  const setting = useMutation({
    mutationFn: saveSettings,
    meta: { failureTitle: 'The setting was not saved' },
  });

  const columns: Column<Schemas['ManagedAccount']>[] = [
    { label: 'Name', cell: ({ name }) => name, sortBy: ({ name }) => name },
    { label: 'Email', cell: ({ email }) => email, sortBy: ({ email }) => email },
    {
      label: 'Last seen',
      sortBy: ({ lastSeenAt }) => lastSeenAt,
      cell: ({ isDisabled, lastSeenAt }) =>
        isDisabled ? 'Disabled' : lastSeenAt ? formatMoment(lastSeenAt) : 'Signed out',
    },
    {
      label: 'Administrator',
      cell: ({ id: userId, name, isAdministrator }) => (
        <Checkbox
          size="xs"
          aria-label={`${name} is an administrator`}
          checked={isAdministrator}
          disabled={userId === auth?.user?.id}
          onChange={() => change.mutate({ userId, isAdministrator: !isAdministrator })}
        />
      ),
    },
    {
      label: 'Projects',
      numeric: true,
      cell: (row) => row.projectCount,
      sortBy: (row) => row.projectCount,
    },
    actionColumn(
      ({ id: userId, name, isDisabled }) =>
        userId !== auth?.user?.id && (
          <RowButton
            label={isDisabled ? 'Enable' : 'Disable'}
            subject={name}
            onClick={() => change.mutate({ userId, isDisabled: !isDisabled })}
          />
        ),
    ),
  ];
  return (
    <Panel
      title="People"
      lead="A disabled account is signed out and its API tokens stop working. Its work stays."
      actions={
        <Switch
          label="Anyone may create an account"
          checked={auth?.signUp === 'open'}
          onChange={({ target }) => setting.mutate({ openSignUp: target.checked })}
        />
      }
    >
      <LoadedTable
        label="People"
        query={people}
        columns={columns}
        muted={(row) => row.isDisabled}
      />
    </Panel>
  );
}
