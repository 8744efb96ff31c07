import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Dialog } from './dialog';

interface SecretProps {
  label: string;
  value: string;
}

/** A link or a token of which the portal keeps only a hash. */
export function Secret({ label, value }: SecretProps) {
  const clipboard = useClipboard();
  return (
    <Stack gap={4}>
      <Group align="flex-end" gap="xs" wrap="nowrap">
        <TextInput
          label={label}
          value={value}
          readOnly
          autoFocus
          data-autofocus
          flex={1}
          onFocus={({ target }) => target.select()}
        />
        {/* Over plain HTTP a page may not write to the clipboard; the text is selected instead. */}
        {isSecureContext && (
          <Button variant="default" w={88} onClick={() => clipboard.copy(value)}>
            {clipboard.copied ? 'Copied' : 'Copy'}
          </Button>
        )}
      </Group>
      <Text size="xs" c="dimmed">
        Copy it now: it cannot be shown again.
      </Text>
    </Stack>
  );
}

interface SecretDialogProps extends SecretProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

export function SecretDialog({ title, onClose, children, ...secret }: SecretDialogProps) {
  return (
    <Dialog title={title} onClose={onClose} closeOnClickOutside={false} size="lg">
      <Stack>
        <Secret {...secret} />
        {children}
        <Button ml="auto" onClick={onClose}>
          Done
        </Button>
      </Stack>
    </Dialog>
  );
}
