import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { error, info, setFailed, warning } from '@actions/core';
import { type Diagnostic, errorsLast, groupAlike, printable, relativePath } from '../../core/index.ts';

/** The runner takes `::name::` at the start of a line, and `##[name]` anywhere in it, for a command. */
function inert(line: string): string {
  return printable(line)
    .replace(/^(\s*:):/, '$1 :')
    .replaceAll('##[', '## [');
}

export function log(text: string): void {
  for (const line of text.split('\n')) info(inert(line));
}

/** A run may generate and look at a branch several times, and says each thing once. */
const said = new Set<string>();

function isNew(text: string): boolean {
  return !said.has(text) && Boolean(said.add(text));
}

export function warn(message: string): void {
  if (isNew(message)) warning(inert(message));
}

export function fail(message: string): void {
  setFailed(message.split('\n').map(inert).join('\n'));
}

/** Shows each diagnostic on its line, or of many alike the first. `folder` is what their paths count from. */
export function annotate(diagnostics: readonly Diagnostic[], folder: string, root: string): void {
  const unsaid = diagnostics.filter(({ file, pointer, line, message }) =>
    isNew(JSON.stringify([file, pointer ?? line, message])),
  );
  for (const { first, others } of groupAlike(errorsLast(unsaid))) {
    const { severity, message, hint, pointer, file, line, column } = first;
    const count = others && `${others}; "modelwright check --verbose" shows all.`;
    const isLocal = file !== undefined && !file.includes('://');
    const text = [isLocal ? undefined : file, message, pointer && `At ${pointer}`, hint, count].filter(
      (part): part is string => !!part,
    );
    (severity === 'error' ? error : warning)(text.map(inert).join('\n'), {
      title: 'modelwright',
      ...(isLocal && { file: inert(relativePath(root, resolve(folder, file))) }),
      ...(isLocal && line !== undefined && column !== undefined && { startLine: line, startColumn: column }),
    });
  }
}

export function writeSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) appendFileSync(path, `### modelwright\n\n${markdown}\n`);
}
