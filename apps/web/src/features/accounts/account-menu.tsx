import { ActionIcon, Menu, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { LogOut, ShieldCheck, UserRound } from 'lucide-react';
import Link from 'next/link';
import { authStateQuery } from '@/shared/api/auth-state';
import { routes } from '@/shared/routes';
import { signOut } from './api';

export function AccountMenu() {
  const account = useQuery(authStateQuery).data?.user;
  const leaving = useMutation({
    mutationFn: signOut,
    meta: { leavesPage: true, failureTitle: 'You are still signed in' },
    // A full load, so that nothing of this account stays in memory.
    onSuccess: () => location.assign(routes.signIn()),
  });
  if (!account) return null;
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <ActionIcon variant="light" size={32} radius="xl" fz="sm" fw={620} aria-label="Account">
          {[...account.name][0].toUpperCase()}
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown miw={200}>
        <Menu.Label>
          <Text size="sm" fw={560} c="var(--mantine-color-text)">
            {account.name}
          </Text>
          {account.email}
        </Menu.Label>
        <Menu.Divider />
        <Menu.Item component={Link} href={routes.account} leftSection={<UserRound size={15} />}>
          Your account
        </Menu.Item>
        {account.isAdministrator && (
          <Menu.Item
            component={Link}
            href={routes.administration}
            leftSection={<ShieldCheck size={15} />}
          >
            Administration
          </Menu.Item>
        )}
        <Menu.Item leftSection={<LogOut size={15} />} onClick={() => leaving.mutate()}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
