import { resolve } from 'node:path';
import { createColors } from 'picocolors';
import {
  type Diagnostic,
  type DiagnosticGroup,
  errorsLast,
  groupAlike,
  printable,
  relativePath,
} from '../core/index.ts';

export interface Verbosity {
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof createColors> {
  return createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
}

/** Results go to standard output, diagnostics to standard error. */
export class Terminal {
  readonly colors = colorsFor(process.stdout);
  readonly verbosity: Verbosity;
  /** The folder that the paths in results count from. */
  base = process.cwd();

  constructor(verbosity: Verbosity) {
    this.verbosity = verbosity;
  }

  /** A path as the user would type it here. */
  path(path: string): string {
    return printable(/^[a-z]+:\/\//i.test(path) ? path : relativePath(process.cwd(), resolve(this.base, path)) || '.');
  }

  say(line: string): void {
    if (!this.verbosity.quiet && !this.verbosity.json) process.stdout.write(`${line}\n`);
  }

  emit(value: object): void {
    if (this.verbosity.json) process.stdout.write(`${JSON.stringify(value)}\n`);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    const { json, quiet, verbose } = this.verbosity;
    if (json) return;
    const shown = errorsLast(diagnostics).filter(({ severity }) => !quiet || severity === 'error');
    const groups = verbose ? shown.map((first): DiagnosticGroup => ({ first })) : groupAlike(shown);
    for (const { first, others } of groups)
      process.stderr.write(`${this.format(first)}${others ? `  ${others}; --verbose shows all.\n` : ''}`);
  }

  private format({ severity, message, file, line, column, pointer, excerpt, hint }: Diagnostic): string {
    const { bold, dim, red, yellow } = colorsFor(process.stderr);
    const place = file === undefined ? '' : `${bold([this.path(file), line, column].filter(Boolean).join(':'))}: `;
    const lines = [
      `${place}${(severity === 'error' ? red : yellow)(severity)}: ${printable(message)}`,
      pointer && dim(`  at ${printable(pointer)}`),
      excerpt && `  ${dim(`${line} |`)} ${printable(excerpt)}`,
      hint && `  ${printable(hint)}`,
    ];
    return `${lines.filter(Boolean).join('\n')}\n`;
  }
}
