import { Button, Group } from '@mantine/core';
import { Dialog } from './dialog';
import { Form, type FormProps } from './form';

interface FormDialogProps extends Omit<FormProps, 'error'> {
  title: string;
  submitLabel: string;
  destructive?: boolean;
  mutation: { error: Error | null; isPending: boolean };
  onClose: () => void;
}

/** A short form over the page. */
export function FormDialog(props: FormDialogProps) {
  const { title, submitLabel, destructive, mutation, onClose, children, ...form } = props;
  return (
    <Dialog title={title} onClose={onClose}>
      <Form {...form} error={mutation.error}>
        {children}
        <Group justify="flex-end" gap="xs" mt="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button
            type="submit"
            color={destructive ? 'red.9' : undefined}
            loading={mutation.isPending}
          >
            {submitLabel}
          </Button>
        </Group>
      </Form>
    </Dialog>
  );
}
