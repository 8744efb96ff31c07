import { Button, Stack, Text, ThemeIcon } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { FileUp } from 'lucide-react';

interface FileDropProps {
  title: string;
  loading?: boolean;
  onFiles: (files: File[]) => void;
}

export function FileDrop({ title, loading, onFiles }: FileDropProps) {
  return (
    <Dropzone
      onDrop={onFiles}
      loading={loading}
      radius="lg"
      p="xl"
      activateOnKeyboard={false}
      enablePointerEvents
      inputProps={{ 'aria-label': 'Files to import' }}
    >
      <Stack align="center" gap="xs" ta="center">
        <ThemeIcon variant="light" size={48} radius="xl">
          <FileUp size={22} />
        </ThemeIcon>
        <Text fw={620}>{title}</Text>
        <Text size="sm" c="dimmed" maw="46ch">
          CSV, text, Excel or an agency’s own format. You see how it was read before anything is
          stored.
        </Text>
        {/* Its click rises to the drop zone, which opens the file chooser. */}
        <Button variant="default" mt="xs">
          Choose files
        </Button>
      </Stack>
    </Dropzone>
  );
}
