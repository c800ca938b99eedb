import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { isBreaking, markdownReport } from '../../core/index.ts';
import { type Outcome, reportIn } from '../outcome.ts';
import { impactOf } from '../review/impact.ts';
import { log } from './log.ts';

/** Outputs end up in environment variables, and Linux refuses to start a program with one beyond 128 KiB. */
const MAX_OUTPUT_BYTES = 100_000;

function fitting(paths: readonly string[]): readonly string[] {
  let bytes = 0;
  const end = paths.findIndex((path) => {
    bytes += Buffer.byteLength(path) + 1;
    return bytes > MAX_OUTPUT_BYTES;
  });
  if (end < 0) return paths;
  log(`The output "files" has the first ${end} of ${paths.length} paths; the file at "files-path" has all.`);
  return paths.slice(0, end);
}

export function setOutputs(outcome: Outcome): void {
  const { operation, files, pullRequest, branch, sha } = outcome;
  const { changes, caveat } = reportIn(outcome);
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'modelwright-outputs-'));
  const saved = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  setOutput('changed', files.length > 0);
  setOutput('operation', operation);
  setOutput('pull-request-number', pullRequest?.number ?? '');
  setOutput('pull-request-url', pullRequest?.url ?? '');
  setOutput('breaking', changes.some(isBreaking));
  setOutput('impact', impactOf(changes));
  setOutput('files', fitting(files).join('\n'));
  setOutput('files-path', saved('files.txt', files.map((path) => `${path}\n`).join('')));
  setOutput('branch', branch ?? '');
  setOutput('sha', sha ?? '');
  setOutput('report', saved('report.md', `${markdownReport(changes, Infinity, caveat)}\n`));
}
