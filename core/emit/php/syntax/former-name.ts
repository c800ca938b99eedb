import type { Summary } from '../../../model/declarations/declaration.ts';
import type { ClassPath } from '../../../model/naming/class-names.ts';
import type { Address } from '../../emitter.ts';
import { code, textOf } from '../../syntax/code.ts';
import { absolute, identifier, qualified, string } from './escape.ts';
import { fullName, split } from './file.ts';
import { fileHeader } from './header.ts';

/**
 * The file of a class, and that of its former name. The class's own file declares the alias, since PHP loads no class for
 * a type hint. The other one loads it, and has a declaration that never runs for class maps and editors.
 */
export function filesWithFormerName(
  text: string,
  { target, path, formerPath }: Address & { readonly formerPath: ClassPath },
  kind: Summary['kind'],
  source: string,
): (readonly [string, string])[] {
  const current = absolute(fullName({ target, path }));
  const former = fullName({ target, path: formerPath });
  const [namespace, short] = split(former);
  const name = identifier(short);
  const stub =
    kind === 'enum'
      ? code`enum ${name}`
      : code`${kind === 'interface' ? code`interface` : code`class`} ${name} extends ${current}`;
  const alias = code`
    declare(strict_types=1);

    namespace ${qualified(namespace)};

    class_exists(${current}::class);

    // @phpstan-ignore-next-line
    if (false) {
        /** Another name of ${current}. */
        ${stub}
        {
        }
    }`;
  return [
    [`${path}.php`, `${text}\n${textOf(code`class_alias(${current}::class, ${string(former)});`)}\n`],
    [`${formerPath}.php`, `${fileHeader(source)}\n${textOf(alias)}\n`],
  ];
}
