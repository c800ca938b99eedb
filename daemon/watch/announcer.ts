import {
  type Change,
  counted,
  type Diagnostic,
  entriesOf,
  isBreaking,
  jsonReport,
  plainText,
  printable,
  type Result,
} from '../../core/index.ts';
import { tally } from '../generate.ts';
import type { Terminal } from '../terminal.ts';

export interface Outcome {
  /** Absolute paths. */
  readonly causes: readonly string[];
  readonly result: Result;
  readonly changes: readonly Change[];
  readonly milliseconds: number;
}

/** One line, or one JSON event, for each thing that the watcher has to say. */
export class Announcer {
  private readonly terminal: Terminal;
  private shown = new Set<string>();
  private wasFailing = false;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
  }

  ready({ result, milliseconds }: Outcome): void {
    const models = result.targets.reduce((sum, target) => sum + target.models, 0);
    this.terminal.emit({ event: 'ready', ok: result.ok, models, milliseconds });
    this.line(`Watching ${counted(models, 'model')}. Press Ctrl+C to stop.`);
  }

  waiting(reason: string): void {
    if (this.terminal.verbosity.json) process.stderr.write(`Waiting: ${reason}.\n`);
    this.line(`Waiting: ${reason}.`);
  }

  problem(message: string, hint?: string): void {
    const diagnostics: Diagnostic[] = [{ severity: 'error', message, ...(hint && { hint }) }];
    this.terminal.report(diagnostics);
    this.terminal.emit({ event: 'error', changed: [], diagnostics });
  }

  outcome({ causes, result, changes, milliseconds }: Outcome): void {
    const { terminal } = this;
    const { diagnostics, ok } = result;
    const changed = causes.map((path) => terminal.path(path));
    // A warning is shown once; an error with each save that it survives.
    terminal.report(
      diagnostics.filter((diagnostic) => diagnostic.severity === 'error' || !this.shown.has(identify(diagnostic))),
    );
    this.shown = new Set(diagnostics.map(identify));
    const files = result.targets.flatMap((target) => target.files);
    const models = files.filter(({ path }) => !/(^|\/)(runtime\/|modelwright\.lock$|index\.ts$)/i.test(path)).length;
    if (ok || files.length > 0)
      terminal.emit({ event: 'generated', changed, models, files, milliseconds, ...jsonReport(changes), diagnostics });
    if (!ok) terminal.emit({ event: 'error', changed, diagnostics });

    const subject = changed.length > 2 ? `${changed[0]} and ${changed.length - 1} more` : changed.join(', ') || 'start';
    const written =
      files.length > 0 ? `${counted(models, 'model')} in ${milliseconds} ms (files: ${tally(files)})` : undefined;
    const isPartial = result.targets.some((target) => !target.ok && target.files.length > 0);
    const state = isPartial ? 'the output is partly written' : 'the last good models stay';
    const failure = ok ? undefined : terminal.colors.red(`failed; ${state}`);
    const calm = this.wasFailing ? 'fine again' : 'no change to the models';
    this.line(`${subject}: ${[written, this.breaking(changes), failure].filter(Boolean).join('; ') || calm}`);
    this.wasFailing = !ok;
    for (const { action, path } of terminal.verbosity.verbose ? files : [])
      terminal.say(`  ${action} ${terminal.path(path)}`);
  }

  private breaking(changes: readonly Change[]): string | undefined {
    const [first, ...others] = entriesOf(changes.filter(isBreaking)).map(([change]) => change);
    const more = others.length > 0 ? ` (and ${others.length} more)` : '';
    return (
      first &&
      this.terminal.colors.yellow(
        `breaking: ${printable(first.model ?? first.target)}: ${plainText(first.text)}${more}`,
      )
    );
  }

  private line(text: string): void {
    this.terminal.say(`${this.terminal.colors.dim(new Date().toTimeString().slice(0, 8))} ${text}`);
  }
}

function identify({ file, pointer, message }: Diagnostic): string {
  return `${file} ${pointer} ${message}`;
}
