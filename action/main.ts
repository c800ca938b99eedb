import { setSecret } from '@actions/core';
import { codeSpan, markdownReport, messageOf, textReport } from '../core/index.ts';
import { Failure } from './failure.ts';
import { statusOf } from './github/client.ts';
import { readInputs } from './io/inputs.ts';
import { fail, log, writeSummary } from './io/log.ts';
import { setOutputs } from './io/outputs.ts';
import { commitMode } from './modes/commit.ts';
import { localMode } from './modes/local.ts';
import { pullRequestMode } from './modes/pull-request.ts';
import { withPushContext } from './modes/push-context.ts';
import type { Progress } from './outcome.ts';
import { NOTHING, reportIn } from './outcome.ts';
import { comparisonReport } from './review/comparison.ts';
import { enforceGate } from './review/gate.ts';
import { publishReview, withReview } from './review/review.ts';

/** A step's summary may have 1 MiB. */
const MAX_SUMMARY_LENGTH = 250_000;

async function run(progress: Progress): Promise<void> {
  const inputs = readInputs();
  if (inputs.token !== '') setSecret(inputs.token);
  const pushingMode = { 'pull-request': pullRequestMode, commit: commitMode, check: undefined, generate: undefined }[
    inputs.mode
  ];
  const outcome = await (pushingMode ? withPushContext(inputs, progress, withReview(pushingMode)) : localMode(inputs));
  const { files, pullRequest, note } = outcome;
  const { changes, caveat } = reportIn(outcome);
  const comparison = outcome.review?.comparison;
  progress.outcome = outcome;
  setOutputs(outcome);
  if (files.length > 0 || comparison) log(textReport(changes, caveat));
  for (const path of inputs.mode === 'check' ? files : []) log(`stale: ${path}`);
  log([note, pullRequest?.url].filter(Boolean).join(' '));
  const headline = /^[\w ,.()"]*$/.test(note) ? note : codeSpan(note);
  const report = comparison
    ? comparisonReport(comparison, MAX_SUMMARY_LENGTH)
    : files.length > 0 && markdownReport(changes, MAX_SUMMARY_LENGTH, caveat);
  writeSummary([headline, pullRequest?.url, report].filter(Boolean).join('\n\n'));
  await publishReview(inputs, outcome);
  if (inputs.mode === 'check' && files.length > 0) fail(note);
  else await enforceGate(inputs, outcome);
}

function explain(error: unknown): string {
  const status = statusOf(error);
  if (status === undefined)
    return error instanceof Failure || !(error instanceof Error) ? messageOf(error) : String(error.stack);
  const hint = [401, 403, 404].includes(status) ? ' The token needs "contents: write" and "pull-requests: write".' : '';
  return `A request to GitHub failed (${status}): ${messageOf(error)}${hint}`;
}

const progress = { outcome: NOTHING };
try {
  await run(progress);
} catch (error) {
  const note = explain(error);
  setOutputs(progress.outcome);
  writeSummary(`**Failed.** ${codeSpan(note)}`);
  fail(note);
}
