import { Anchor, Button, Group, PasswordInput, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import Link from 'next/link';
import { routes } from '@/shared/routes';
import { Form } from '@/shared/ui/form';
import { signIn, signUp } from './api';
import { newPasswordHints, requiredField } from './entrance-step';

interface AccountFormProps {
  isNew: boolean;
  needsCode?: boolean;
  invitation?: { token: string; email: string | null };
  onCreated?: () => void;
  /** Turns from signing in to creating an account and back, where both are possible. */
  onSwitch?: () => void;
}

export function AccountForm({
  isNew,
  needsCode,
  invitation,
  onCreated,
  onSwitch,
}: AccountFormProps) {
  const enter = useMutation({
    mutationFn: ({ name, email, password, setUpCode }: Record<string, string>) =>
      isNew
        ? signUp({ name, email, password, setUpCode, invitation: invitation?.token })
        : signIn({ email, password }),
    meta: { leavesPage: isNew && onCreated !== undefined },
    onSuccess: () => isNew && onCreated?.(),
  });
  const field = (name: string) => requiredField(name, enter.error);
  const switchForm = () => {
    enter.reset();
    onSwitch?.();
  };
  return (
    <>
      <Form
        onSubmit={enter.mutate}
        error={enter.error}
        fields={['setUpCode', 'name', 'email', 'password']}
      >
        {needsCode && (
          <TextInput
            {...field('setUpCode')}
            label="Set-up code"
            description="The portal printed it when it started."
            autoComplete="off"
          />
        )}
        {isNew && <TextInput {...field('name')} label="Name" autoComplete="name" />}
        <TextInput
          {...field('email')}
          label="Email"
          type="email"
          autoComplete="email"
          defaultValue={invitation?.email ?? undefined}
          readOnly={Boolean(invitation?.email)}
        />
        <PasswordInput
          {...field('password')}
          label="Password"
          {...(isNew ? newPasswordHints : { autoComplete: 'current-password' })}
        />
        <Button type="submit" size="md" mt="xs" loading={enter.isPending}>
          {isNew ? 'Create account' : 'Sign in'}
        </Button>
      </Form>
      <Group justify="space-between">
        {!isNew && (
          <Anchor component={Link} href={routes.resetPassword} size="sm">
            I forgot my password
          </Anchor>
        )}
        {onSwitch && (
          <Anchor component="button" size="sm" onClick={switchForm}>
            {isNew ? 'I have an account' : 'I need an account'}
          </Anchor>
        )}
      </Group>
    </>
  );
}
