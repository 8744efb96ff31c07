import { Anchor, Button, PasswordInput, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import Link from 'next/link';
import { routes } from '@/shared/routes';
import { Form } from '@/shared/ui/form';
import { askForResetLink, resetPassword } from './api';
import { Entrance } from './entrance';
import { EntranceStep, newPasswordHints, requiredField } from './entrance-step';

export function ForgottenPasswordPage() {
  const asking = useMutation({
    mutationFn: ({ email }: Record<string, string>) => askForResetLink(email),
  });
  return (
    <Entrance>
      <EntranceStep title="Reset your password">
        {asking.isSuccess ? (
          <Text role="status" size="sm">
            If {asking.variables.email} has an account, a link is on its way there, and works for an
            hour. Should none arrive, ask the portal’s administrator to look in the outbox.
          </Text>
        ) : (
          <Form onSubmit={asking.mutate} error={asking.error} fields={['email']}>
            <TextInput
              {...requiredField('email', asking.error)}
              label="Email"
              type="email"
              autoComplete="email"
            />
            <Button type="submit" size="md" mt="xs" loading={asking.isPending}>
              Mail me a link
            </Button>
          </Form>
        )}
        <Anchor component={Link} href={routes.signIn()} size="sm">
          Back to signing in
        </Anchor>
      </EntranceStep>
    </Entrance>
  );
}

export function NewPasswordPage({ token }: { token: string }) {
  const reset = useMutation({
    mutationFn: ({ password }: Record<string, string>) => resetPassword({ token, password }),
    onSuccess: () => location.replace(routes.projects),
  });
  return (
    <Entrance>
      <EntranceStep title="Choose a new password" lead="You will be signed out everywhere else.">
        <Form onSubmit={reset.mutate} error={reset.error} fields={['password']}>
          <PasswordInput
            {...requiredField('password', reset.error)}
            {...newPasswordHints}
            label="New password"
          />
          <Button type="submit" size="md" mt="xs" loading={reset.isPending || reset.isSuccess}>
            Save and sign in
          </Button>
        </Form>
        <Anchor component={Link} href={routes.resetPassword} size="sm">
          Ask for a new link
        </Anchor>
      </EntranceStep>
    </Entrance>
  );
}
