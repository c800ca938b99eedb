import { openProject, reportOf } from '../../core/index.ts';
import { generate } from '../../core/library.ts';
import { folderWith, write } from './folders.js';

/** A project that was generated from the files `before`, and has been edited since. */
export async function edited(before, after) {
  const cwd = folderWith(before);
  const { ok, diagnostics } = await generate({ cwd });
  if (!ok) throw new Error(JSON.stringify(diagnostics));
  return write(cwd, after);
}

/** Its changes. The repository has the files at `paths`, and there is none without them. */
export async function changesIn(cwd, paths) {
  const plan = await openProject({ cwd }).project.plan();
  return (await reportOf(plan, undefined, () => paths && { root: cwd, paths })).changes;
}

/** An OpenAPI description in which a GET of each path answers with a component. */
export function answering(paths, schemas) {
  const get = (name) => {
    const content = { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } };
    return { get: { responses: { 200: { description: 'Found', content } } } };
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Shop', version: '1' },
    paths: Object.fromEntries(Object.entries(paths).map(([path, name]) => [path, get(name)])),
    components: { schemas },
  };
}
