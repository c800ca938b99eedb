import { isBreaking, jsonReport, markdownReport, type OpenOptions, reportOf, textReport } from '../core/index.ts';
import { runOnce } from './generate.ts';
import { baselinesAtMergeBase } from './git-base.ts';
import { type CommonFlags, EXIT } from './settings.ts';
import type { Terminal } from './terminal.ts';
import { trackedFiles } from './tracked-files.ts';

export interface DiffFlags extends CommonFlags {
  readonly base?: string;
  readonly markdown?: boolean;
  readonly failOnBreaking?: boolean;
}

export async function diff(options: OpenOptions, terminal: Terminal, flags: DiffFlags): Promise<number> {
  const { plan, result } = await runOnce(options, 'diff', terminal);
  const baselineOf = flags.base === undefined ? undefined : await baselinesAtMergeBase(plan, flags.base);
  const { changes, caveat } = await reportOf(plan, baselineOf, () => trackedFiles(terminal.base));
  const notes = caveat === undefined ? [] : [{ severity: 'warning', message: caveat }];
  terminal.emit({ ok: result.ok, ...jsonReport(changes), diagnostics: [...result.diagnostics, ...notes] });
  if (result.ok || changes.length > 0)
    terminal.say(flags.markdown ? markdownReport(changes, Infinity, caveat) : textReport(changes, caveat));
  if (!result.ok) return EXIT.error;
  return flags.failOnBreaking && changes.some(isBreaking) ? EXIT.stale : EXIT.fine;
}
