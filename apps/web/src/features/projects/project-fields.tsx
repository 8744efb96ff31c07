import { Textarea, TextInput } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';

export function ProjectFields({ project }: { project?: Schemas['Project'] }) {
  return (
    <>
      <TextInput
        name="name"
        label="Name"
        required
        maxLength={200}
        defaultValue={project?.name}
        data-autofocus
      />
      <Textarea
        name="description"
        label="Description"
        rows={3}
        maxLength={2000}
        defaultValue={project?.description}
      />
    </>
  );
}
