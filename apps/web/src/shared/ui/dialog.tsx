import { Modal, type ModalProps } from '@mantine/core';
import { useEffect, useState } from 'react';

/** Open for as long as it is rendered; the focus then returns to the control that opened it. */
export function Dialog(props: Omit<ModalProps, 'opened'>) {
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => void (opener instanceof HTMLElement && opener.focus()), [opener]);
  return <Modal opened radius="lg" padding="lg" {...props} />;
}
