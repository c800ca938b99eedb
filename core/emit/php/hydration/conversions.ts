import { BOOLEAN, covers, INTEGER, type Kinds, NUMBER, OBJECT, STRING } from '../../../ir/kinds.ts';
import type { Codec } from '../../../model/types/codecs.ts';
import { unconverted, type ValueType } from '../../../model/types/value-type.ts';
import { isOpaque, transformerOf } from '../../../schema/keywords/filters.ts';
import type { Reading } from '../../reading/read.ts';
import { type Code, code, join, lines, paragraphs } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import { type Condition, ifThen } from '../../syntax/expression.ts';
import type { ClassScope } from '../class-scope.ts';
import { select } from '../syntax/control-flow.ts';
import { absolute } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';
import { decoded } from '../types/codecs.ts';
import { isMixed, nativeType, preciseType, rawType } from '../types/doc-types.ts';
import { isOfKind } from '../validation/value-conditions.ts';
import { isAccepted, isTransformed } from './filters.ts';
import { read } from './readers.ts';

/** Reads a value through its filters, in a method of its own. */
export function readFiltered(
  codec: Codec & { is: 'filters' },
  type: ValueType,
  { value: given, context }: Reading,
  scope: ClassScope,
): Code {
  const { filters } = codec;
  const rest = unconverted(type);
  const label = type.node ? scope.label(type.node) : '';
  const place = rest.lists.length > 1 || rest.objects.length > 1 ? context : undefined;
  const write = (name: Code): Code => {
    const value = code`$value`;
    const transformed = isTransformed(filters, value);
    const plain = rest.kinds === 0 ? value : read(rest, { value, ...(place && { context: place }) }, scope);
    const classes = transformerOf(filters)?.result.classes ?? [];
    const raw = join([...classes.map(absolute), rest.kinds !== 0 && rawType(rest, scope)], '|');
    const doc = preciseType(type, scope);
    const filtered = decoded(codec, value, true, label, scope).value;
    const usual = code`
      ${lines([!isMixed(rest) && code`/** @var ${raw} $value */`, code`$value = ${filtered};`])}

      return ${transformed && plain !== value ? select([[transformed, value]], plain) : plain};`;
    const transformer = transformerOf(filters);
    const opaque =
      transformer && isOpaque(transformer) && lines([doc && code`/** @var ${doc} */`, code`return ${filtered};`]);
    const isAlwaysOpaque = opaque && covers(transformer.accepts, type.kinds);
    return method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: code`private static function ${name}`,
      parameters: [
        code`mixed $value`,
        ...(place ? [place.known === OBJECT ? code`\stdClass $data` : code`string $key`] : []),
      ],
      returns: nativeType(type, scope),
      body: isAlwaysOpaque
        ? opaque
        : paragraphs([opaque && ifThen(isAccepted(transformer.accepts & type.kinds, value, scope), opaque), usual]),
    });
  };
  return code`${scope.helper('filter', type, () => label || 'Value', write)}(${given}${place && code`, ${place.value}`})`;
}

/** The arms that turn scalars into enum cases and dates, and the kinds that are left. `plain` reads a kind as it is. */
export function convertScalars(
  type: ValueType,
  known: Kinds,
  value: Code,
  plain: (kinds: Kinds) => Code,
  scope: ClassScope,
): [[Condition, Code][], Kinds] {
  const { codecs, replaced } = type.conversions;
  const arms: [Condition, Code][] = [];
  let rest = known;
  for (const group of [STRING, NUMBER, BOOLEAN]) {
    const kinds = known & group;
    // A fraction is no case of an enum of integers, though casting would make it one.
    const takers = codecs.filter(({ takes }) => takes & kinds && (kinds !== NUMBER || takes !== INTEGER));
    if (takers.length === 0) continue;
    const decodings = takers.map((codec, index) =>
      decoded(codec, value, index === takers.length - 1 && covers(replaced, kinds), '', scope),
    );
    const attempts = decodings.map((decoding) => decoding.value);
    if (decodings.at(-1)?.mayDecline) attempts.push(code`(${plain(kinds)})`);
    arms.push([isOfKind(kinds, rest, value, scope), attempts.reduce((left, right) => code`${left} ?? ${right}`)]);
    rest &= ~group;
  }
  return [arms, rest];
}
