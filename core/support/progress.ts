export interface Progress {
  readonly target: string;
  readonly activity: 'reading' | 'compiling' | 'printing' | 'writing';
  /** Files, or classes while compiling and printing. */
  readonly done: number;
  readonly total?: number | undefined;
}

/** It is called very often, and with nothing when a piece of work has ended. */
export type ProgressListener = (progress: Progress | undefined) => void;

/** Starts an activity of one target, and gives the function that counts a step of it. */
export type ProgressCounter = (activity: Progress['activity'], total?: number) => () => void;

export function progressCounter(target: string, listener: ProgressListener | undefined): ProgressCounter {
  return (activity, total) => {
    let done = 0;
    listener?.({ target, activity, done, total });
    return () => listener?.({ target, activity, done: ++done, total });
  };
}
