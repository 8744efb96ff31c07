'use client';

import { useParams } from 'next/navigation';
import { SharedPage } from '@/features/sharing/shared-page';

export default function Shared() {
  const { token } = useParams<{ token: string }>();
  return <SharedPage token={token} />;
}
