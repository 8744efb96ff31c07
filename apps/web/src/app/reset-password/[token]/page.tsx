'use client';

import { useParams } from 'next/navigation';
import { NewPasswordPage } from '@/features/accounts/reset-password-pages';

export default function NewPassword() {
  const { token } = useParams<{ token: string }>();
  return <NewPasswordPage token={token} />;
}
