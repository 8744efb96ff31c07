import { Box, Button } from '@mantine/core';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface DisclosureProps {
  label: string;
  /** Opens it; it then stays open until a person closes it. */
  reveal?: boolean;
  children: ReactNode;
}

export function Disclosure({ label, reveal = false, children }: DisclosureProps) {
  const [open, setOpen] = useState(reveal);
  const [revealed, setRevealed] = useState(reveal);
  if (reveal !== revealed) {
    setRevealed(reveal);
    if (reveal) setOpen(true);
  }
  const Chevron = open ? ChevronDown : ChevronRight;
  return (
    <div>
      <Button
        variant="subtle"
        size="compact-sm"
        ml={-8}
        aria-expanded={open}
        leftSection={<Chevron size={16} />}
        onClick={() => setOpen(!open)}
      >
        {label}
      </Button>
      {open && <Box mt="sm">{children}</Box>}
    </div>
  );
}
