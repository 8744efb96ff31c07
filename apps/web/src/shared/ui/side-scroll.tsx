import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import classes from './side-scroll.module.css';

/** Around a table that may be too wide. It then shows that it scrolls, and takes the arrow keys. */
export function SideScroll({ label, children }: { label: string; children: ReactNode }) {
  const { ref: frame, width: room } = useElementSize();
  const { ref: content, width } = useElementSize();
  const overflows = room > 0 && width > room + 1;
  return (
    <div
      ref={frame}
      role="group"
      aria-label={label}
      tabIndex={overflows ? 0 : undefined}
      data-overflows={overflows || undefined}
      className={`${classes.scroll} mantine-focus-auto`}
    >
      <div ref={content} style={{ minWidth: 'min-content' }}>
        {children}
      </div>
    </div>
  );
}
