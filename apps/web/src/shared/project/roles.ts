import type { Schemas } from '@/shared/api/client';

export const roleLabels: Record<Schemas['Role'], string> = {
  viewer: 'Viewer',
  editor: 'Editor',
  owner: 'Owner',
};

export const roleChoices = Object.entries(roleLabels).map(([value, label]) => ({ value, label }));
