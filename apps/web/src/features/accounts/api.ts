import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

export const signIn = (body: Schemas['SignIn']) => unwrap(api.POST('/api/auth/sign-in', { body }));

export const signUp = (body: Schemas['SignUp']) => unwrap(api.POST('/api/auth/sign-up', { body }));

export const signOut = () => unwrap(api.POST('/api/auth/sign-out'));

export const changePassword = (body: Schemas['PasswordChange']) =>
  unwrap(api.PUT('/api/auth/password', { body }));

export const askForResetLink = (email: string) =>
  unwrap(api.POST('/api/auth/password/forgotten', { body: { email } }));

export const resetPassword = (body: Schemas['PasswordReset']) =>
  unwrap(api.POST('/api/auth/password/reset', { body }));

export const loginsQuery = queryOptions({
  queryKey: ['logins'],
  queryFn: () => unwrap(api.GET('/api/auth/logins')),
});

export const revokeLogin = (loginId: string) =>
  unwrap(api.DELETE('/api/auth/logins/{loginId}', { params: { path: { loginId } } }));

export const offerQuery = (token: string) =>
  queryOptions({
    queryKey: ['invitation', token],
    queryFn: () => unwrap(api.GET('/api/invitations/{token}', { params: { path: { token } } })),
    // Accepting it uses it up.
    staleTime: 'static',
  });

export const acceptInvitation = (token: string) =>
  unwrap(api.POST('/api/invitations/{token}/accept', { params: { path: { token } } }));
