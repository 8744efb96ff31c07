import { useRouter } from 'next/navigation';
import { ConfirmDialog } from './confirm-dialog';

interface DeleteDialogProps {
  name: string;
  consequence: string;
  remove: () => Promise<unknown>;
  /** Where to go once the page's subject is gone. */
  leaveTo: string;
  onClose: () => void;
}

export function DeleteDialog({ name, remove, leaveTo, ...dialog }: DeleteDialogProps) {
  const router = useRouter();
  return (
    <ConfirmDialog
      {...dialog}
      verb="Delete"
      subject={`“${name}”`}
      act={remove}
      leave={() => router.replace(leaveTo)}
    />
  );
}
