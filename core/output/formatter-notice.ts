import type { Diagnostic } from '../support/diagnostic.ts';
import type { OutputPlan } from './plan.ts';

/** A formatter touches most files, so a few tell. */
const MAX_COMPARED = 40;

function withoutImports(text: string): string {
  return text.replace(/^(use [\w\\]+( as \w+)?|import [^;]*);\n/gm, '');
}

/** What no formatter changes: the words and operators, without space, quotes, brackets and separators. */
function substance(text: string): string {
  return text.replace(/[\s,;(){}'"\\/*|]+/g, '');
}

/** A file that differs only in its imports has them from elsewhere now. */
function differOnlyInLayout(before: string, after: string): boolean {
  const [left = '', right = ''] = [before, after].map(withoutImports);
  return left !== right && substance(left) === substance(right);
}

/** A warning if files differ from the generated ones only in layout. `folder` is the output as the user knows it. */
export function formatterNotice({ changes }: OutputPlan, folder: string): Diagnostic | undefined {
  const updates = changes.filter(({ path, previous }) => previous !== undefined && /\.(php|ts)$/.test(path));
  const step = Math.ceil(updates.length / MAX_COMPARED);
  const found = updates.find(
    ({ previous = '', content = '' }, index) => index % step === 0 && differOnlyInLayout(previous, content),
  );
  if (!found) return undefined;
  const exclusion = found.path.endsWith('.php')
    ? `for PHP CS Fixer, add ->exclude('${folder}') to its Finder; for Pint, list it under "exclude" in pint.json`
    : `add ${folder} to .prettierignore, or "!${folder}" to "files.includes" in biome.json`;
  return {
    severity: 'warning',
    message: `Files in ${folder} differ from the generated ones only in layout. A formatter is the likely cause.`,
    hint: `Exclude the folder from it: ${exclusion}.`,
  };
}
