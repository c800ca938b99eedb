import { resolve } from 'node:path';
import { counted, realPath, relativePath, type TrackedFiles } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import { generate, reportOn, trackedFiles } from '../generation.ts';
import { openCheckout } from '../git/checkout.ts';
import type { Inputs } from '../io/inputs.ts';
import type { Outcome } from '../outcome.ts';
import { NOTHING } from '../outcome.ts';
import { reviewOf } from '../review/review.ts';
import { updateCopies } from '../upstreams/update.ts';

async function trackedFilesIfAny(inputs: Inputs): Promise<TrackedFiles | undefined> {
  try {
    return await trackedFiles((await openCheckout(inputs)).git);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

/** The modes `check` and `generate`. Only for a pull request do they need git and the token. */
export async function localMode(inputs: Inputs): Promise<Outcome> {
  const root = realPath(inputs.workspace);
  const folder = relativePath(root, realPath(inputs.workingDirectory));
  const copied = await updateCopies(root, folder, inputs);
  const generation = await generate(root, folder, inputs);
  const { project, result } = generation;
  const models = result.targets.flatMap((target) =>
    target.files.map(({ path }) => relativePath(root, resolve(project.config.folder, path))),
  );
  const files = [...models, ...copied];
  const count = counted(files.length, 'file');
  const note =
    inputs.mode === 'check'
      ? `The models are stale (${count}). Run "modelwright generate" and commit the result.`
      : `Changed ${count}.`;
  return {
    operation: 'none',
    files,
    ...(await reportOn(generation, undefined, () => trackedFilesIfAny(inputs))),
    note: files.length === 0 ? NOTHING.note : note,
    review: await reviewOf(inputs, generation),
  };
}
