import type { ClassAdditions, PropertyAdditions } from '../../../plugins/plugin.ts';
import { type Code, code, isEmpty, lines, type Piece, paragraphs, word } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { verbatim } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';

/** Without the margin that it was written with. */
function pluginCode(text: string): Code {
  const own = String(text)
    .replaceAll('\r\n', '\n')
    .replaceAll('\x01', '')
    .replace(/^\n+|\s+$/g, '');
  const margin = /^[ \t]*/.exec(own)?.[0] ?? '';
  return verbatim(own.slice(margin.length).replaceAll(`\n${margin}`, '\n'));
}

export function classParts({ additions }: ClassScope, part: Exclude<keyof ClassAdditions, 'properties'>): Code[] {
  return additions.flatMap((addition) => addition[part] ?? []).map(pluginCode);
}

export function propertyParts({ additions }: ClassScope, key: string, part: keyof PropertyAdditions): Code[] {
  if (additions.length === 0) return [];
  return additions
    .flatMap(({ properties = {} }) => (Object.hasOwn(properties, key) ? (properties[key]?.[part] ?? []) : []))
    .map(pluginCode);
}

export function classNames(scope: ClassScope, part: 'traits' | 'interfaces'): Code[] {
  return scope.additions
    .flatMap((addition) => addition[part] ?? [])
    .map((name) => pluginCode(name.replace(/^\\?/, '\\')));
}

export function hookMethods(scope: ClassScope): Code {
  const hook = (
    name: 'beforeConstruct' | 'afterConstruct' | 'afterSerialize',
    parameter?: Code,
    result?: Code,
  ): Piece => {
    const body = lines(classParts(scope, name));
    return (
      !isEmpty(body) &&
      method({
        head: code`protected function ${word(name)}`,
        parameters: parameter ? [code`array ${parameter}`] : [],
        returns: result ? code`array` : code`void`,
        body: paragraphs([body, result]),
      })
    );
  };
  return paragraphs([
    ...classParts(scope, 'methods'),
    hook('beforeConstruct', code`$modelData`),
    hook('afterConstruct'),
    hook('afterSerialize', code`$data`, code`return $data;`),
  ]);
}
