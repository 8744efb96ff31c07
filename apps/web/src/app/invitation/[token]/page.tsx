'use client';

import { useParams } from 'next/navigation';
import { InvitationPage } from '@/features/accounts/invitation-page';

export default function Invitation() {
  const { token } = useParams<{ token: string }>();
  return <InvitationPage token={token} />;
}
