'use client';

export { SignInPage as default } from '@/features/accounts/sign-in-page';
