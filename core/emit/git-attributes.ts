import { MARK } from './emitter.ts';

export const ATTRIBUTES_FILE = '.gitattributes';

const HEADER = `# ${MARK}. To keep rules of your own here, delete this line.`;
const RULE = /^\/[\w.]+(?:\/\*\*)? linguist-generated$/;

/** Rules by which GitHub folds these files in a diff. A file in a folder stands for its whole top folder. */
export function gitAttributes(paths: Iterable<string>): string {
  const patterns = new Set(Array.from(paths, (path) => path.replace(/\/.*/, '/**')));
  const rules = [...patterns].sort().map((pattern) => `/${pattern} linguist-generated\n`);
  return `${HEADER}\n${rules.join('')}`;
}

/** Tools such as Git LFS append to this file, so the mark is not enough: with any other rule, it is the user's. */
export function areGeneratedAttributes(text: string): boolean {
  const [header = '', ...rules] = text.trimEnd().split(/\r?\n/);
  return header.startsWith(`# ${MARK}`) && rules.every((rule) => RULE.test(rule));
}
