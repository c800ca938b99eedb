import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// core/library.ts
import { openProject, withCopiesChecked } from "./core.js";
async function run({ cwd, config, only }, writes) {
  const { project, diagnostics } = openProject({ cwd, config, only });
  if (!project) return { ok: false, targets: [], diagnostics };
  const plan = await project.plan();
  if (writes) return project.summarize(project.apply(plan));
  return withCopiesChecked(project, project.summarize(project.explainStaleness(plan)));
}
function generate(options = {}) {
  return run(options, true);
}
function check(options = {}) {
  return run(options, false);
}
export {
  check,
  generate
};
