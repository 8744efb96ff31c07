'use client';

export { ForgottenPasswordPage as default } from '@/features/accounts/reset-password-pages';
