import { type Progress, type ProgressListener, printable } from '../core/index.ts';

const PATIENCE_MS = 2000;
const REDRAW_MS = 100;
/** After a longer pause, what comes is another run. */
const PAUSE_MS = 500;
const ERASE_LINE = '\r\u001b[K';

function describe({ target, activity, done, total }: Progress, milliseconds: number): string {
  const unit = activity === 'compiling' || activity === 'printing' ? 'classes' : 'files';
  const count = done === 0 || total === 1 ? '' : ` ${done}${total === undefined ? '' : ` of ${total}`} ${unit}`;
  return `${printable(target)}: ${activity}${count} (${Math.floor(milliseconds / 1000)} s)`;
}

/** Keeps one line current while a run takes long, and erases it afterwards. There is none unless a person watches. */
export function progressLine(stream: NodeJS.WriteStream): ProgressListener | undefined {
  if (!stream.isTTY || process.env.TERM === 'dumb' || process.env.CI) return undefined;
  let current: Progress | undefined;
  let timer: NodeJS.Timeout | undefined;
  let startedAt = 0;
  let endedAt = 0;
  let drawnAt: number | undefined;

  const draw = (): void => {
    const now = performance.now();
    if (!current || now - startedAt < PATIENCE_MS || now - (drawnAt ?? 0) < REDRAW_MS) return;
    drawnAt = now;
    // A line that wraps could not be erased.
    stream.write(ERASE_LINE + describe(current, now - startedAt).slice(0, (stream.columns || 80) - 1));
  };

  return (progress) => {
    if (progress && !current) {
      if (performance.now() - endedAt > PAUSE_MS) startedAt = performance.now();
      // The stages hold up timers, and draw by their reports. This is for the time spent waiting.
      timer = setInterval(draw, REDRAW_MS).unref();
    }
    current = progress;
    if (progress) return draw();
    clearInterval(timer);
    endedAt = performance.now();
    if (drawnAt !== undefined) stream.write(ERASE_LINE);
    drawnAt = undefined;
  };
}
