import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../core/library.ts';
import { folderWith, ROOT, snapshot } from './folders.js';
import { describeAll } from './project.js';

export const GOLDEN = join(ROOT, 'tests/golden');

/** The generated code below a folder, with the lock files and without the runtime. */
export function generatedCodeIn(folder) {
  const isCode = ([path]) => /^(php|typescript)\/.*\.(php|ts|lock)$/.test(path) && !/\/runtime\//i.test(path);
  const files = Object.entries(snapshot(folder)).filter(isCode);
  return Object.fromEntries(files.map(([path, text]) => [path, text.replace(/^# generator .*\n/m, '')]));
}

/** What today's compiler makes of the golden schemas. */
export async function freshGoldenCode() {
  const cwd = folderWith();
  for (const path of ['modelwright.yml', 'schemas']) cpSync(join(GOLDEN, path), join(cwd, path), { recursive: true });
  const diagnostics = describeAll(await generate({ cwd }));
  if (diagnostics.length > 0) throw new Error(diagnostics.join('\n'));
  return generatedCodeIn(cwd);
}
