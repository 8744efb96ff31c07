import { Badge, Box, Button, Group, PasswordInput, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { authStateQuery } from '@/shared/api/auth-state';
import type { Schemas } from '@/shared/api/client';
import { routes } from '@/shared/routes';
import type { Column } from '@/shared/ui/data-table';
import { Form } from '@/shared/ui/form';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Page } from '@/shared/ui/page';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { formatMoment } from '@/shared/wording';
import { changePassword, loginsQuery, revokeLogin } from './api';
import { deviceName } from './device-name';
import { newPasswordHints, requiredField } from './entrance-step';

function PasswordPanel() {
  const change = useMutation({
    mutationFn: ({ currentPassword, password }: Record<string, string>) =>
      changePassword({ currentPassword, password }),
  });
  const field = (name: string) => ({ ...requiredField(name, change.error), size: 'sm' });
  return (
    <Panel title="Password" lead="Changing it signs you out everywhere else.">
      {/* The key empties the fields once they have served. */}
      <Box maw={420} key={change.isSuccess ? change.submittedAt : 0}>
        <Form
          onSubmit={change.mutate}
          error={change.error}
          fields={['currentPassword', 'password']}
        >
          <PasswordInput
            {...field('currentPassword')}
            label="Current password"
            autoComplete="current-password"
          />
          <PasswordInput {...field('password')} {...newPasswordHints} label="New password" />
          <Group>
            <Button type="submit" loading={change.isPending}>
              Change password
            </Button>
            <Text role="status" size="sm" c="dimmed">
              {change.isSuccess && 'Changed.'}
            </Text>
          </Group>
        </Form>
      </Box>
    </Panel>
  );
}

function LoginsPanel() {
  const logins = useQuery(loginsQuery);
  const revocation = useMutation({
    mutationFn: revokeLogin,
    meta: { failureTitle: 'It is still signed in' },
  });
  const columns: Column<Schemas['Login']>[] = [
    { label: 'Device', cell: ({ userAgent }) => deviceName(userAgent) },
    { label: 'Network address', cell: ({ address }) => address ?? 'Unknown' },
    { label: 'Signed in', cell: ({ createdAt }) => formatMoment(createdAt) },
    { label: 'Last seen', cell: ({ lastSeenAt }) => formatMoment(lastSeenAt) },
    actionColumn(({ id, isCurrent, userAgent }) =>
      isCurrent ? (
        <Badge>This one</Badge>
      ) : (
        <RowButton
          label="Sign out"
          subject={deviceName(userAgent)}
          onClick={() => revocation.mutate(id)}
        />
      ),
    ),
  ];
  return (
    <Panel title="Sign-ins" lead="If one is not yours, change your password.">
      <LoadedTable label="Sign-ins" query={logins} columns={columns} />
    </Panel>
  );
}

export function AccountPage() {
  const user = useQuery(authStateQuery).data?.user;
  return (
    <Page
      title="Your account"
      lead={user && `${user.name} · ${user.email}`}
      back={{ href: routes.projects, label: 'Projects' }}
    >
      <PasswordPanel />
      <LoginsPanel />
    </Page>
  );
}
