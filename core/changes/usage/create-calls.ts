import { getOrCreate, reachable, unique } from '../../support/collections.ts';
import { type Change, phrase } from '../change.ts';
import { type CodeFile, knownNames, MAX_CALL_SITES, shortName } from './code-file.ts';
import type { LockedClasses } from './locked-classes.ts';

/** White space or a comment. Each has one way to match, so that a long one causes no backtracking. */
const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|(?://|#)[^\n]*\n)`;
const LETTER = String.raw`[\w\x80-\uffff]`;
const NAME = `${LETTER}+`;
const NAMESPACE = String.raw`\\?(?:${NAME}\\)*`;
/** PHP takes no argument by position, and no spread, after one by name. So the first argument tells. */
const BY_NAME = String.raw`${GAP}*\(${GAP}*(?:\)|${NAME}${GAP}*:(?!:))`;
const CREATE = `create(?!${LETTER})(?!${BY_NAME})`;

const pattern = (source: string): RegExp => new RegExp(source, 'gi');

const ALIAS = pattern(`(?<!${LETTER})(?<known>${NAME})${GAP}+as${GAP}+(?<other>${NAME})`);
const SUBCLASS = pattern(
  String.raw`(?:\bclass${GAP}+(?<other>${NAME})${GAP}+)?\bextends${GAP}*${NAMESPACE}(?<known>${NAME})`,
);
const TRAIT = new RegExp(String.raw`\btrait${GAP}+${NAME}${GAP}*\{`, 'i');
/** `receiver` is absent where the class is the value of an expression. */
const STATIC_CALL = pattern(
  String.raw`::(?<=(?<!${LETTER}|[$\\]|(?:->|::)\s*)${NAMESPACE}(?<receiver>${NAME})::|)` +
    String.raw`${GAP}*(?:${CREATE}|\{|\$${NAME}${GAP}*\((?!\)))`,
);
const DYNAMIC_CALLABLE = pattern(String.raw`[\[(]\s*\$[^\s,]+\s*,\s*['"]create['"]\s*\]|['"]::create['"]`);
/** A call on an instance, the method's name as a string, or a name for the class that no `use` gives. */
const INDIRECT_USE = pattern(String.raw`->${GAP}*${CREATE}|['"]create['"]|\bclass_alias\b`);
const OVERRIDE = pattern(String.raw`\bfunction${GAP}+create(?!${LETTER})`);

const OWN_CLASS = ['self', 'static', 'parent'];

function matchesIn({ text }: CodeFile, expression: RegExp): { index: number; groups: Record<string, string> }[] {
  return Array.from(text.matchAll(expression), ({ index, groups = {} }) => ({ index, groups }));
}

/** Finds what may pass arguments to a model's `create()` by position. What it cannot tell counts as such a call. */
export class CreateCalls {
  private readonly files: readonly CodeFile[];
  /** The aliases and subclasses of each class. Names are in lower case, since PHP ignores case, and have no namespace. */
  private readonly otherNames = new Map<string, string[]>();
  private readonly subclassFiles = new Map<string, CodeFile[]>();

  constructor(files: readonly CodeFile[]) {
    this.files = files.filter(({ text }) => /create|class_alias|::\s*[{$]/i.test(text));
    for (const file of files) {
      const subclasses = matchesIn(file, SUBCLASS);
      for (const { groups } of subclasses)
        getOrCreate(this.subclassFiles, groups.known?.toLowerCase() ?? '', () => []).push(file);
      for (const { groups } of [...matchesIn(file, ALIAS), ...subclasses])
        if (groups.other) getOrCreate(this.otherNames, groups.known?.toLowerCase() ?? '', () => []).push(groups.other);
    }
  }

  /** `owners` are the classes through which code can get an instance. */
  byPosition(classes: readonly string[], owners: readonly string[]): string[] {
    const spellings = reachable(classes, (name) => this.otherNames.get(name.toLowerCase()) ?? []);
    const names = new Set(spellings.map((name) => name.toLowerCase()));
    const subclassFiles = new Set([...names].flatMap((name) => this.subclassFiles.get(name) ?? []));
    const visible = [...spellings, ...owners];
    return this.files.flatMap((file) => {
      const isInSubclass = subclassFiles.has(file) || (subclassFiles.size > 0 && TRAIT.test(file.text));
      const mayBeModel = (receiver: string | undefined): boolean =>
        receiver === undefined || names.has(receiver) || (isInSubclass && OWN_CLASS.includes(receiver));
      const found = [
        ...matchesIn(file, STATIC_CALL).filter(({ groups }) => mayBeModel(groups.receiver?.toLowerCase())),
        ...matchesIn(file, DYNAMIC_CALLABLE),
        ...(isInSubclass || file.namesAny(visible) ? matchesIn(file, INDIRECT_USE) : []),
        ...(isInSubclass ? matchesIn(file, OVERRIDE) : []),
      ];
      return unique(found.map(({ index }) => file.placeAt(index)));
    });
  }
}

/** A `create-order` change is safe without such a call, and else lists them. */
export function judgedByCalls(change: Change, calls: CreateCalls, classes: LockedClasses): Change {
  const models = knownNames(change);
  const callSites = calls.byPosition(models.map(shortName), classes.withOwners(models).map(shortName));
  if (callSites.length > 0) return { ...change, callSites: callSites.slice(0, MAX_CALL_SITES) };
  const subject = change.subject ?? change.text.join('');
  return { ...change, subject, impact: 'safe', text: phrase`${change.text}; the repository has no such call` };
}
