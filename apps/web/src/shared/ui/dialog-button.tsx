import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface DialogButtonProps {
  label: string;
  icon: LucideIcon;
  /** `xs` suits a panel's heading, and `sm` a page's. */
  size?: 'xs' | 'sm';
  dialog: (close: () => void) => ReactNode;
}

export function DialogButton({ label, icon: Icon, size = 'xs', dialog }: DialogButtonProps) {
  const [isOpen, { open, close }] = useDisclosure();
  const icon = <Icon size={size === 'xs' ? 14 : 16} />;
  return (
    <>
      <Button variant="default" size={size} leftSection={icon} onClick={open}>
        {label}
      </Button>
      {isOpen && dialog(close)}
    </>
  );
}
