import { Document, isMap, isScalar, visit } from 'yaml';
import { printable } from '../../support/text.ts';
import { CONFIG_HEAD } from '../init/first-config.ts';
import { CLOSEST_OPTIONS, type NewTarget } from './new-target.ts';
import { type Note, OLD_NAMESPACE } from './note.ts';

const REASONS: ReadonlyMap<string, string> = new Map([
  ...CLOSEST_OPTIONS.map(([option, , reason]) => [option, reason] as const),
  ['forceDraft', 'whatever $schema says'],
  ['deduplicate', 'identical objects share a class'],
  ['edition', 'the defaults of edition 2 are further from the old generator'],
]);

/** `unread` become comments, so that they outlast the terminal. */
export function switchedConfigText(
  targets: readonly NewTarget[],
  runtimeOutput: string,
  unread: readonly Note[],
  labelOf: (path: string) => string,
): string {
  const document = new Document(
    {
      edition: 1,
      defaults: Object.fromEntries(CLOSEST_OPTIONS.map(([option, value]) => [option, value])),
      runtime: { output: runtimeOutput, namespace: OLD_NAMESPACE },
      targets: new Map(targets.map(({ name, entry }) => [name, entry])),
    },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_, list) {
      list.flow = true;
    },
    Pair(_, { key, value }) {
      const reason = isScalar(key) && !isMap(value) && REASONS.get(String(key.value));
      if (reason && isScalar(value)) value.comment = ` ${reason}`;
    },
  });
  const comments = unread.map(({ path, line, message }) => `# ${printable(`${labelOf(path)}:${line}: ${message}`)}\n`);
  const body = document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
  return `${CONFIG_HEAD}\n${comments.join('')}${body}`;
}
