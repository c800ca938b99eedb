import { dirname } from 'node:path';
import {
  type ChangedFile,
  counted,
  type OpenOptions,
  openProject,
  type ProjectPlan,
  printable,
  type Result,
  type TargetResult,
  withCopiesChecked,
} from '../core/index.ts';
import { EXIT } from './settings.ts';
import type { Terminal } from './terminal.ts';

export const DONE = { create: 'created', update: 'updated', delete: 'deleted' } as const;
const NEEDED = { create: 'missing', update: 'stale', delete: 'left over' } as const;

export function tally(files: readonly ChangedFile[], words: Record<ChangedFile['action'], string> = DONE): string {
  const counts = Object.entries(words).map(
    ([action, word]) => [files.filter((file) => file.action === action).length, word] as const,
  );
  return counts
    .filter(([count]) => count > 0)
    .map(([count, word]) => `${count} ${word}`)
    .join(', ');
}

function describe({ name, output, ok, models, files }: TargetResult, writes: boolean, terminal: Terminal): void {
  const { bold, red } = terminal.colors;
  const words = writes ? DONE : NEEDED;
  for (const { action, path } of !writes || terminal.verbosity.verbose ? files : []) {
    terminal.say(`${words[action].padEnd(9)} ${terminal.path(path)}`);
  }
  const subject = `${name === null ? '' : `${counted(models, 'model')} `}in ${terminal.path(output)}`;
  const failure =
    files.length === 0
      ? 'failed; its output is left as it was'
      : `failed; its output is partly written (files: ${tally(files)}), so generate again`;
  const outcome = ok
    ? `${subject}; ${files.length === 0 ? 'up to date' : `files: ${tally(files, words)}`}`
    : red(failure);
  terminal.say(`${bold(printable(name ?? 'runtime'))}: ${outcome}`);
}

export interface Run {
  readonly plan: ProjectPlan;
  readonly result: Result;
}

/** Runs a project once, and shows its diagnostics. */
export async function runOnce(
  options: OpenOptions,
  command: 'generate' | 'check' | 'diff',
  terminal: Terminal,
): Promise<Run> {
  const { project, configPath, diagnostics } = openProject(options);
  if (configPath) terminal.base = dirname(configPath);
  const planned = (await project?.plan()) ?? [];
  const plan = (command === 'generate' ? project?.apply(planned) : project?.explainStaleness(planned)) ?? planned;
  const summary = project?.summarize(plan) ?? { ok: false, targets: [], diagnostics };
  const result = project && command === 'check' ? withCopiesChecked(project, summary) : summary;
  terminal.report(result.diagnostics);
  return { plan, result };
}

/** The commands `generate` and `check`: the same plan, written or only shown. */
export async function generateOrCheck(options: OpenOptions, writes: boolean, terminal: Terminal): Promise<number> {
  const { result } = await runOnce(options, writes ? 'generate' : 'check', terminal);
  terminal.emit(result);
  for (const target of result.targets) describe(target, writes, terminal);
  if (!result.ok) return EXIT.error;
  if (writes || result.targets.every(({ files }) => files.length === 0)) return EXIT.fine;
  terminal.say('Run "modelwright generate" to bring the models up to date.');
  return EXIT.stale;
}
