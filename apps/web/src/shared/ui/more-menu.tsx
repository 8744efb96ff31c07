import { ActionIcon, Menu } from '@mantine/core';
import { Download, Ellipsis, Pencil, Trash2, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { useProject } from '@/shared/project/project-context';

type Dialog = (close: () => void) => ReactNode;

interface MoreMenuProps {
  links?: { label: string; href: string; icon: LucideIcon }[];
  downloads: { label: string; href: string }[];
  /** These two are offered only to those who may edit. */
  editDialog?: Dialog;
  deleteDialog?: Dialog;
}

/** The rarer things to do with a page's subject. */
export function MoreMenu({ links = [], downloads, editDialog, deleteDialog }: MoreMenuProps) {
  const { canEdit } = useProject();
  const [open, setOpen] = useState<'edit' | 'delete'>();
  const close = () => setOpen(undefined);
  if (!canEdit && links.length + downloads.length === 0) return null;
  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label="More actions">
            <Ellipsis size={17} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {links.map(({ label, href, icon: Icon }) => (
            <Menu.Item key={href} component={Link} href={href} leftSection={<Icon size={15} />}>
              {label}
            </Menu.Item>
          ))}
          {downloads.map(({ label, href }) => (
            <Menu.Item
              key={href}
              component="a"
              href={href}
              download
              leftSection={<Download size={15} />}
            >
              {label}
            </Menu.Item>
          ))}
          {canEdit && editDialog && (
            <Menu.Item leftSection={<Pencil size={15} />} onClick={() => setOpen('edit')}>
              Edit
            </Menu.Item>
          )}
          {canEdit && deleteDialog && (
            <Menu.Item leftSection={<Trash2 size={15} />} onClick={() => setOpen('delete')}>
              Delete
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {open === 'edit' && editDialog?.(close)}
      {open === 'delete' && deleteDialog?.(close)}
    </>
  );
}
