import { createHash } from 'node:crypto';
import type { Site } from '../../schema/documents/schema-index.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { DEFAULT_VIEW, suffixOf } from '../../schema/graph/view.ts';
import { compareText, getOrCreate, groupBy } from '../../support/collections.ts';
import { describePlace, type Problem } from '../../support/problem.ts';
import type { DeclarationId, SchemaId } from '../declarations/ids.ts';
import { InterfaceId, schemaBehind } from '../declarations/ids.ts';
import type { OperationNaming, PlacedApi } from './operation-names.ts';
import { operationNames } from './operation-names.ts';
import { fileName, isNamedAfterOtherView, ownName, type RootModel } from './root-models.ts';
import { namePath } from './site-names.ts';
import { NamePool, pascalCase } from './words.ts';

/** A class's sub-folders and its name, joined by `/`. */
export type ClassPath = string;

export interface NamingRules {
  isReserved(name: string): boolean;
  /** What a class's companions add to its name, such as `Builder`. */
  readonly companions: readonly string[];
  /** A top-level folder that the language's support code has. */
  readonly runtimeFolder: string;
  /** Present under `operations`. */
  readonly operations: OperationNaming | undefined;
}

/** What tells two roots with the same name apart. Their files do so with a warning. */
type Rivalry = 'files' | 'numbers';

const MAX_NAME_BYTES = 200;

/** Under `naming: properties`. */
const MAX_SHORT_NAME = 80;

function digestOf(name: string, length: number): string {
  return createHash('sha256').update(name).digest('hex').slice(0, length);
}

/** The outermost part and as many of the last ones as fit. A hash of the whole keeps it apart, whatever other classes there are. */
function shortened(parts: readonly string[]): string {
  const name = parts.join('_');
  if (name.length <= MAX_SHORT_NAME) return name;
  const [first = '', ...rest] = parts.map((part) => [...part].slice(0, parts.length > 1 ? 36 : 72).join(''));
  while (rest.length > 1 && [first, ...rest].join('_').length > MAX_SHORT_NAME - 7) rest.shift();
  return [first, ...rest, digestOf(name, 6)].join('_');
}

function fitted(name: string): string {
  if (name.length * 3 <= MAX_NAME_BYTES || Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const start = Buffer.from(name)
    .subarray(0, MAX_NAME_BYTES - 9)
    .toString()
    .replace(/\ufffd+$/, '');
  return `${start}_${digestOf(name, 8)}`;
}

function legal(name: string, rules: NamingRules, noun = 'Model'): string {
  return fitted(/^\p{Nd}/u.test(name) ? noun + name : rules.isReserved(name) ? name + noun : name);
}

/** Gives each class of a target its place. A name depends on where its schema stands, never on who refers to it. */
export class ClassNamer {
  private readonly rules: NamingRules;
  private readonly chosen: ReadonlyMap<Site, string>;
  private readonly pool: NamePool;
  private readonly folders = new Map<string, string>();
  private readonly folderPaths = new Map<string, string>();
  private readonly anchors = new Map<Site, ClassPath>();
  /** The sites of the roots that are requests, and whose names say so already, each with whether it is a patch. */
  private readonly requests = new Map<Site, boolean>();
  private readonly rivals = new Set<SchemaId>();
  private readonly wishes = new Map<SchemaId, ClassPath>();
  readonly paths = new Map<DeclarationId, ClassPath>();
  /** For a class that an added root has moved: where earlier releases have it. */
  readonly formerPaths = new Map<DeclarationId, ClassPath>();
  readonly problems: Problem[] = [];

  /** `chosen` has the names that the config gives. */
  constructor(rules: NamingRules, chosen: ReadonlyMap<Site, string>) {
    this.rules = rules;
    this.chosen = chosen;
    this.pool = new NamePool([], (name) => [name, ...rules.companions.map((suffix) => name + suffix)]);
  }

  /** It may be called again with more classes, which then get the names that are left. */
  name(roots: readonly RootModel[], ids: readonly SchemaId[], rivalry: Rivalry): void {
    const isUnnamed = (root: RootModel): boolean =>
      !this.paths.has(root.subject) && !isNamedAfterOtherView(root) && !this.isSecondView(root, roots);
    this.nameRoots(roots.filter(isUnnamed), rivalry);
    const rank = (id: SchemaId): number => {
      const node = schemaBehind(id);
      return (
        (this.chosen.has(node.site) ? 0 : 4) +
        (this.anchors.has(this.topOf(node.site)) ? 0 : 2) +
        (id !== node || node.derivation ? 1 : 0) +
        (id !== node || suffixOf(node.scope.view) ? 8 : 0)
      );
    };
    const wishes = ids.filter((id) => !this.paths.has(id)).map((id) => ({ id, wish: this.wishOf(id) }));
    for (const { id, wish } of wishes) this.wishes.set(id, wish);
    const contested = [...groupBy(wishes, ({ wish }) => wish.toLowerCase()).values()].map((rivals) =>
      rivals.sort((left, right) => rank(left.id) - rank(right.id) || compareIds(left.id, right.id)),
    );
    // Only the names that need a number depend on the order.
    const unsettled = contested.flatMap((rivals) =>
      rivals.filter(({ id, wish }) => !(this.tryClaim(id, wish) && this.paths.set(id, wish))),
    );
    unsettled.sort((left, right) => compareText(left.wish.toLowerCase(), right.wish.toLowerCase()));
    for (const { id, wish } of unsettled) {
      const node = schemaBehind(id);
      this.paths.set(id, this.formerPaths.get(id) ?? this.pool.claim(wish));
      if (id === node && this.chosen.has(node.site) && !node.derivation && !suffixOf(node.scope.view))
        this.warn(node, `Another class is already named ${wish}.`);
    }
  }

  /** Moves the classes of each root to its own name, if that is free, and names the rest of `ids`. */
  nameAdded(roots: readonly RootModel[], ids: readonly SchemaId[]): void {
    const moved = new Set<Site>();
    for (const root of roots.filter((each) => each.added === 'short' && !isNamedAfterOtherView(each))) {
      const { subject, node } = root;
      const former = this.paths.get(subject);
      const { path } = this.claimOf(root);
      const isFree = path === former || this.pool.tryClaim(path);
      if (!isFree && (former !== undefined || root.role === 'definition')) continue;
      const own = isFree ? path : this.pool.claim(path);
      if (former !== undefined) this.formerPaths.set(subject, former);
      this.paths.set(subject, own);
      this.anchors.set(node.site, own).set(subject.site, own);
      if (own !== former) moved.add(node.site).add(subject.site);
    }
    for (const id of ids) {
      const former = this.paths.get(id);
      const { site, scope, derivation } = schemaBehind(id);
      const isAnchor =
        this.anchors.get(site) === former && id === schemaBehind(id) && !derivation && !suffixOf(scope.view);
      if (former === undefined || isAnchor || !moved.has(this.topOf(site))) continue;
      this.formerPaths.set(id, former);
      this.paths.delete(id);
    }
    this.name([], ids, 'numbers');
    for (const [id, former] of this.formerPaths) if (this.paths.get(id) === former) this.formerPaths.delete(id);
  }

  private tryClaim(id: SchemaId, path: ClassPath): boolean {
    return this.formerPaths.get(id) === path || this.pool.tryClaim(path);
  }

  nameOperations(apis: readonly PlacedApi[]): void {
    const { operations: naming } = this.rules;
    if (!naming) return;
    for (const [folder, neighbours] of groupBy(apis, ({ folders }) => this.folderPath(folders)))
      for (const [id, name] of operationNames(neighbours, naming, (wish, noun) => legal(wish, this.rules, noun)))
        this.paths.set(id, `${folder}${naming.folder}/${name}`);
  }

  /** Hands a root's name on to its successor after an edit, if naming all classes anew would do the same. */
  passOnRoot(old: RootModel, root: RootModel): boolean {
    const path = this.paths.get(old.subject);
    if (path === undefined || this.claimOf(root).path !== this.wishes.get(old.subject)) return false;
    for (const { site } of [old.node, old.subject]) this.anchors.delete(site);
    this.anchors.set(root.node.site, path).set(root.subject.site, path);
    return this.move(old.subject, root.subject);
  }

  /** The same for any other class, once the roots have been passed on. */
  passOn(old: SchemaId, id: SchemaId): boolean {
    if (this.paths.has(id)) return true;
    const isAsDeep = schemaBehind(old).site.depth === schemaBehind(id).site.depth;
    return isAsDeep && this.wishOf(id) === this.wishes.get(old) && this.move(old, id);
  }

  private move(old: SchemaId, id: SchemaId): boolean {
    for (const table of [this.paths, this.wishes]) {
      const path = table.get(old) ?? '';
      table.delete(old);
      table.set(id, path);
    }
    // A warning names the lines of both rivals.
    return old === id || !this.rivals.has(old);
  }

  /** A body that is both a request and a response has its plain name as the response. */
  private isSecondView({ subject }: RootModel, roots: readonly RootModel[]): boolean {
    return (
      subject.scope.view.isRequest &&
      roots.some((other) => other.subject !== subject && other.subject.site === subject.site)
    );
  }

  private claimOf(root: RootModel): { root: RootModel; chosen: string | undefined; path: ClassPath } {
    const chosen = this.chosen.get(root.node.site) ?? this.chosen.get(root.subject.site);
    return {
      root,
      chosen,
      path: this.pathOf(
        root.folders,
        chosen ??
          this.renamed(root.subject, root.node.options.naming === 'properties' ? shortened([root.wish]) : root.wish),
      ),
    };
  }

  private nameRoots(roots: readonly RootModel[], rivalry: Rivalry): void {
    const claims = roots.map((root) => this.claimOf(root));
    for (const { root, path } of claims) this.wishes.set(root.subject, path);
    const rivalries = [...groupBy(rivalry === 'files' ? claims : [], ({ path }) => path.toLowerCase()).values()].filter(
      ({ length }) => length > 1,
    );
    for (const rivals of rivalries) {
      const [first, second] = rivals as [(typeof claims)[0], (typeof claims)[0]];
      const spansFiles = rivals.some(({ root }) => root.node.document !== first.root.node.document);
      const outcome = spansFiles ? 'Both are named after their files.' : 'This one gets a number.';
      this.warn(
        second.root.node,
        `The class name ${second.path} is also claimed by ${describePlace(first.root.node)}. ${outcome}`,
      );
      for (const claim of spansFiles ? rivals.filter(({ chosen }) => chosen === undefined) : []) {
        const { node, folders, role, wish } = claim.root;
        claim.path = this.pathOf(folders, fileName(node) + (role === 'document' ? '' : wish));
      }
    }
    const moved = new Set(rivalries.flat());
    for (const { root } of moved) this.rivals.add(root.subject);
    const rank = (claim: (typeof claims)[0]): number => (claim.chosen ? 0 : moved.has(claim) ? 2 : 1);
    claims.sort((left, right) => rank(left) - rank(right));
    const paths = this.pool.claimAll(claims.map(({ path }) => path));
    for (const [index, { root }] of claims.entries()) {
      const path = paths[index] ?? '';
      this.paths.set(root.subject, path);
      if (root.subject.scope.view.isRequest) this.requests.set(root.subject.site, root.subject.scope.view.isPatch);
      this.anchors.set(root.node.site, path).set(root.subject.site, path);
    }
  }

  private topOf(site: Site): Site {
    return site.parent && !this.anchors.has(site) ? this.topOf(site.parent) : site;
  }

  private wishOf(id: SchemaId): ClassPath {
    const node = schemaBehind(id);
    const top = this.topOf(node.site);
    const topPath = this.anchors.get(top) ?? legal(ownName(node.document.nodeAt(top.pointer) ?? node), this.rules);
    let anchor = node.site;
    while (anchor !== top && anchor.parent && !this.chosen.has(anchor)) anchor = anchor.parent;
    const folder = topPath.slice(0, topPath.lastIndexOf('/') + 1);
    const chosen = this.anchors.has(anchor) ? undefined : this.chosen.get(anchor);
    const { view } = node.scope;
    const suffix = suffixOf(
      this.requests.get(top) === view.isPatch ? { ...DEFAULT_VIEW, isStrict: view.isStrict } : view,
    );
    const parts = [(chosen ?? topPath.slice(folder.length)) + suffix, ...namePath(node, anchor)];
    const name =
      (node.options.naming === 'properties' ? shortened(parts) : parts.join('_')) +
      (id instanceof InterfaceId ? 'Interface' : '');
    return folder + legal(this.chosen.has(node.site) ? name : this.renamed(node, name), this.rules);
  }

  private renamed({ document, pointer, site }: SchemaNode, name: string): string {
    if (!document.graph.plugins.offer('nameClass')) return name;
    const answers = document.graph.plugins.ask((plugin) => {
      const answer = plugin.nameClass?.({ name, source: document.label, pointer, schema: site.value });
      if (answer === undefined || /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u.test(answer)) return answer;
      throw new Error(`${JSON.stringify(answer)} is not a class name.`);
    });
    return answers[0] ?? name;
  }

  private pathOf(folders: readonly string[], name: string): ClassPath {
    return getOrCreate(this.folderPaths, folders.join('/'), () => this.folderPath(folders)) + legal(name, this.rules);
  }

  private folderPath(folders: readonly string[]): string {
    let path = '';
    for (const folder of folders) {
      const word = pascalCase(folder);
      const isTaken = [path === '' && this.rules.runtimeFolder, this.rules.operations?.folder].some(
        (taken) => taken && taken.toLowerCase() === word.toLowerCase(),
      );
      const wish = `${path}${fitted(isTaken ? `${word}Model` : /^\p{Nd}/u.test(word) ? `V${word}` : word)}/`;
      // Folders that differ only in case are one folder on many file systems.
      path = getOrCreate(this.folders, wish.toLowerCase(), () => wish);
    }
    return path;
  }

  private warn(at: SchemaNode, message: string): void {
    this.problems.push({ category: 'suspicious', message, at, hint: 'Choose the names with the option "names".' });
  }
}

function compareIds(left: SchemaId, right: SchemaId): number {
  const padded = ({ id }: SchemaId): string => id.replace(/\d+/g, (digits) => digits.padStart(8, '0'));
  return schemaBehind(left).site.depth - schemaBehind(right).site.depth || compareText(padded(left), padded(right));
}
