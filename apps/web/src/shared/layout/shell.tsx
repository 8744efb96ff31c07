import { Anchor, Group } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/shared/routes';
import { ColourSchemeToggle } from './colour-scheme-toggle';
import { Logo } from './logo';
import classes from './shell.module.css';

export interface NavigationItem {
  label: string;
  href: string;
  icon: LucideIcon;
}

interface ShellProps {
  /** Where one is, beside the logo. */
  place?: ReactNode;
  account?: ReactNode;
  navigation?: NavigationItem[];
  children: ReactNode;
}

function Navigation({ items }: { items: NavigationItem[] }) {
  const pathname = usePathname();
  const current = items.findLast(({ href }) => pathname.startsWith(href));
  return (
    <nav aria-label="Sections" className={classes.navigation}>
      {items.map(({ label, href, icon: Icon }) => (
        <Link
          key={href}
          href={href}
          className={`${classes.link} mantine-focus-auto`}
          aria-current={href === current?.href ? 'page' : undefined}
        >
          <Icon size={17} strokeWidth={1.8} />
          {label}
        </Link>
      ))}
    </nav>
  );
}

export function Shell({ place, account, navigation, children }: ShellProps) {
  return (
    <>
      <header className={classes.header}>
        <Anchor href="#main" className={classes.skip}>
          Skip to the content
        </Anchor>
        <Anchor component={Link} href={routes.projects} underline="never">
          <Logo />
        </Anchor>
        {place}
        <Group gap="xs" ml="auto" wrap="nowrap">
          <ColourSchemeToggle />
          {account}
        </Group>
      </header>
      <div className={classes.body}>
        {navigation && <Navigation items={navigation} />}
        <main id="main" tabIndex={-1} className={classes.main}>
          {children}
        </main>
      </div>
    </>
  );
}
