'use client';

export { ReportsPage as default } from '@/features/reports/reports-page';
