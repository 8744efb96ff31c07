'use client';

export { RequireAccount as default } from '@/features/accounts/require-account';
