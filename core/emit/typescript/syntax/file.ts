import { posix, resolve } from 'node:path';
import type { ImportExtension, Target } from '../../../config/types.ts';
import { NamePool } from '../../../model/naming/words.ts';
import { runtimeModuleOf } from '../../../runtime/typescript-api.ts';
import { compareText, getOrCreate } from '../../../support/collections.ts';
import { relativePath } from '../../../support/paths.ts';
import type { Placement } from '../../emitter.ts';
import { type Code, textOf } from '../../syntax/code.ts';
import { fillSymbols, pointerIn } from '../../syntax/symbols.ts';
import { string } from './escape.ts';
import { fileHeader } from './header.ts';

export const RUNTIME_FOLDER = 'runtime';

/** No import may hide these. */
const GLOBALS_AND_CONSTANTS = ['Promise', 'CONTRACT'];

interface Import {
  readonly alias: string;
  isType: boolean;
}

const EXTENSIONS: Readonly<Record<ImportExtension, string>> = { js: '.js', ts: '.ts', none: '' };

/** How the path in an import of a TypeScript module ends. */
export function importSuffix({ options }: Target): string {
  return EXTENSIONS[options.importExtension];
}

/** The runtime's folder, as seen from the target's. */
export function runtimeFolderOf({ destination, runtime }: Pick<Placement, 'destination' | 'runtime'>): string {
  return runtime ? relativePath(destination.output, runtime.output) : RUNTIME_FOLDER;
}

export function specifier(from: string, to: string): string {
  // A path that leaves the output needs as many folders above it.
  const root = '/_'.repeat(to.split('../').length);
  const path = posix.relative(`${root}/${posix.dirname(from)}`, `${root}/${to}`);
  return path.startsWith('../') ? path : `./${path}`;
}

/** Puts a module into its file: fills in the names that it uses, and imports them. */
export function moduleFile(
  body: Code,
  source: string,
  { path, pointer, references, destination, runtime, configFolder }: Placement,
): string {
  const suffix = importSuffix(destination);
  const own = posix.basename(path);
  const pool = new NamePool(
    [
      own,
      `${own}Base`,
      `${own}Data`,
      `${own}Input`,
      `validate${own}`,
      `inherits${own}`,
      `read${own}`,
      ...GLOBALS_AND_CONSTANTS,
    ],
    undefined,
    true,
  );
  const imports = new Map<string, Map<string, Import>>();
  const locate = (
    origin: string | undefined,
    name: string,
    detail: string,
  ): [module: string | undefined, name: string] => {
    if (origin === 'runtime')
      return [specifier(path, `${runtimeFolderOf({ destination, runtime })}/${runtimeModuleOf(name)}${suffix}`), name];
    if (origin === 'user') {
      const fromHere = relativePath(resolve(destination.output, posix.dirname(path)), resolve(configFolder, detail));
      return [detail.startsWith('.') ? fromHere.replace(/^(?!\.\.\/)/, './').replace(/\.ts$/, suffix) : detail, name];
    }
    const other = references[Number(detail)] ?? { target: destination, path };
    const folder = other.target === destination ? '' : `${relativePath(destination.output, other.target.output)}/`;
    const module = folder + other.path;
    return [module === path ? undefined : specifier(path, module + suffix), name.replace('%', posix.basename(module))];
  };
  const text = fillSymbols(textOf(body), (symbol) => {
    const place = pointerIn(symbol, pointer);
    if (place !== undefined) return textOf(string(place));
    const [use, origin, wanted = '', ...detail] = symbol.split(' ');
    const [module, name] = locate(origin, wanted, detail.join(' '));
    if (module === undefined) return name;
    const entry = getOrCreate(
      getOrCreate(imports, module, () => new Map()),
      name,
      () => ({ alias: pool.claim(name), isType: true }),
    );
    entry.isType &&= use === 'type';
    return entry.alias;
  });
  const statements = [...imports]
    .sort(([left], [right]) => compareText(left, right))
    .map(([module, names]) => {
      const onlyTypes = [...names.values()].every(({ isType }) => isType);
      const list = [...names].sort(([left], [right]) => compareText(left, right));
      const items = list.map(
        ([name, { alias, isType }]) =>
          `${isType && !onlyTypes ? 'type ' : ''}${name}${alias === name ? '' : ` as ${alias}`}`,
      );
      return `import ${onlyTypes ? 'type ' : ''}{ ${items.join(', ')} } from ${textOf(string(module))};`;
    });
  return `${fileHeader(source)}\n\n${statements.join('\n')}\n\n${text}\n`;
}
