import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { FormDialog } from './form-dialog';

interface ConfirmDialogProps {
  verb: string;
  subject: string;
  consequence: string;
  act: () => Promise<unknown>;
  /** Goes elsewhere afterwards, where the act ends the page's subject. */
  leave?: () => void;
  onClose: () => void;
}

/** Asks before something that cannot be undone. */
export function ConfirmDialog(props: ConfirmDialogProps) {
  const { verb, subject, consequence, act, leave, onClose } = props;
  const mutation = useMutation({
    mutationFn: act,
    meta: { leavesPage: leave !== undefined },
    onSuccess: leave ?? onClose,
  });
  return (
    <FormDialog
      title={`${verb} ${subject}?`}
      submitLabel={verb}
      destructive
      mutation={mutation}
      onSubmit={() => mutation.mutate()}
      onClose={onClose}
    >
      <Text size="sm">{consequence}</Text>
    </FormDialog>
  );
}
