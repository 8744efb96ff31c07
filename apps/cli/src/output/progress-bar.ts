const BAR_LENGTH = 24;
/** Quick work ends before a bar would be seen. */
const DELAY_MS = 400;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** A bar on one line of a terminal, and nothing anywhere else. */
export function createProgressBar(terminal: Terminal, now = Date.now) {
  let nextDraw = now() + DELAY_MS;
  let drawn = false;
  return {
    update(fraction: number, label: string): void {
      if (!terminal.isTTY || now() < nextDraw) return;
      nextDraw = now() + REDRAW_MS;
      const done = Math.max(0, Math.min(1, fraction));
      const bar = '█'.repeat(Math.round(done * BAR_LENGTH)).padEnd(BAR_LENGTH, '░');
      const line = `${bar} ${String(Math.floor(100 * done)).padStart(3)}%  ${label}`;
      terminal.write(
        CLEAR_LINE + line.replace(/\p{Cc}/gu, ' ').slice(0, (terminal.columns || 80) - 1),
      );
      drawn = true;
    },
    clear(): void {
      if (drawn) terminal.write(CLEAR_LINE);
    },
  };
}
