import { extname, join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { getOrCreate } from '../../support/collections.ts';
import { member } from '../../support/json.ts';
import { messageOf } from '../../support/system-error.ts';
import { readCodeFile } from '../code-files.ts';
import { contentOf } from '../project/settings-file.ts';
import {
  methodsOf,
  type PhpClass,
  type PhpFile,
  type PhpFunction,
  phpFile,
  resolveName,
  shortName,
} from './php-file.ts';
import type { Parse } from './syntax.ts';

const IGNORED = ['**/vendor/**', '**/node_modules/**', '**/.git/**', 'var/**', 'storage/**'];

export interface SyntaxFault {
  readonly message: string;
  readonly line: number;
}

/** The PHP files of a project, without its packages. A file is parsed when it is first asked for. */
export class CodeBase {
  readonly folder: string;
  /** By absolute path, in order. */
  readonly texts: ReadonlyMap<string, string>;
  private readonly parse: Parse;
  private readonly files = new Map<string, PhpFile | SyntaxFault>();
  private readonly declarers = new Map<string, PhpFile[]>();

  private constructor(folder: string, texts: ReadonlyMap<string, string>, parse: Parse) {
    this.folder = folder;
    this.texts = texts;
    this.parse = parse;
  }

  /** `named` are read wherever they lie. */
  static async open(folder: string, named: readonly string[]): Promise<CodeBase> {
    const vendor = member(member(contentOf(join(folder, 'composer.json')), 'config'), 'vendor-dir');
    const ignore = typeof vendor === 'string' ? [...IGNORED, posix.join(vendor, '**')] : IGNORED;
    const paths = globSync('**/*', { cwd: folder, ignore, dot: true, followSymbolicLinks: false })
      .filter((path) => ['.php', '.inc', ''].includes(extname(path)))
      .map((path) => join(folder, path));
    const texts = [...paths.sort(), ...named].flatMap((path) => {
      const text = readCodeFile(path);
      return text?.includes('<?php') ? [[path, text] as const] : [];
    });
    const { parse } = await import('./php-parser.ts');
    return new CodeBase(folder, new Map(texts), parse);
  }

  /** The result is not kept: the trees of many generated classes would fill the memory. */
  parsed(path: string, text: string): PhpFile | SyntaxFault {
    try {
      return phpFile(path, this.parse(text));
    } catch (error) {
      return { message: messageOf(error), line: Number((error as { lineNumber?: number }).lineNumber ?? 1) };
    }
  }

  fileOrFault(path: string): PhpFile | SyntaxFault {
    return getOrCreate(this.files, path, () => this.parsed(path, this.texts.get(path) ?? ''));
  }

  fileAt(path: string): PhpFile | undefined {
    const file = this.texts.has(path) ? this.fileOrFault(path) : undefined;
    return file && 'sections' in file ? file : undefined;
  }

  pathsWith(pattern: RegExp): string[] {
    return [...this.texts].flatMap(([path, text]) => (pattern.test(text) ? path : []));
  }

  /** Scripts may each declare the same name, so `from` comes first; of several others, none counts. */
  private declared<T>(keywords: string, name: string, from: string, pick: (file: PhpFile) => T[]): T | undefined {
    const pattern = String.raw`\b(?:${keywords})\s+${shortName(name).replace(/\W/g, '.')}(?!\w)`;
    const files = getOrCreate(this.declarers, pattern, () =>
      this.pathsWith(new RegExp(pattern, 'i')).flatMap((path) => this.fileAt(path) ?? []),
    );
    const [near] = files.filter(({ path }) => path === from).flatMap(pick);
    const all = files.flatMap(pick);
    return near ?? (all.length === 1 ? all[0] : undefined);
  }

  classNamed(name: string, from: string): PhpClass | undefined {
    return this.declared('class|trait|interface', name, from, ({ classes }) =>
      classes.filter((each) => each.name?.toLowerCase() === name.toLowerCase()),
    );
  }

  functionNamed(name: string, from: string): PhpFunction | undefined {
    return this.declared('function', name, from, ({ functions }) =>
      functions.filter(({ node }) => node.name?.name.toLowerCase() === shortName(name).toLowerCase()),
    );
  }

  /** The class, its traits and its ancestors, as far as the project has them. */
  lineageOf(start: PhpClass | undefined): PhpClass[] {
    const lineage = new Set(start ? [start] : []);
    for (const { node, section } of lineage) {
      const traits = node.body.flatMap((each) => (each.kind === 'traituse' ? each.traits : []));
      for (const name of [...traits, node.extends]) {
        const found = name?.kind === 'name' && this.classNamed(resolveName(name, section), section.path);
        if (found) lineage.add(found);
      }
    }
    return [...lineage];
  }

  methodOf(owner: PhpClass | undefined, name: string): PhpFunction | undefined {
    return this.lineageOf(owner)
      .flatMap(methodsOf)
      .find(({ node }) => node.body && node.name?.name.toLowerCase() === name.toLowerCase());
  }
}
