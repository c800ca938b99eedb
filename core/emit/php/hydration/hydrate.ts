import { ANY, ARRAY, NUMBER, OBJECT } from '../../../ir/kinds.ts';
import type { Predicate } from '../../../ir/plan.ts';
import { all, has, kindsAfter } from '../../../ir/predicates.ts';
import type { ModelDeclaration } from '../../../model/declarations/declaration.ts';
import type { OnePass } from '../../../model/one-pass/checked-model.ts';
import type { CheckedValue } from '../../../model/one-pass/checked-value.ts';
import { classesIn, isPlainScalar } from '../../../model/types/value-type.ts';
import type { SchemaNode } from '../../../schema/graph/node.ts';
import type { CommonCode } from '../../file-scope.ts';
import { type Code, code, lines, paragraphs, uses } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { and, atom, ifThen, negate, or, print, TRUE } from '../../syntax/expression.ts';
import { folded } from '../../syntax/folding.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { Subject } from '../../validation/syntax.ts';
import { MAX_UNROLLED_KEYS } from '../../validation/syntax.ts';
import type { ModelScope } from '../class-scope.ts';
import type { Field } from '../members/fields.ts';
import { actOnKey, forEach } from '../syntax/control-flow.ts';
import { call } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';
import { requiredKeys } from '../validation/statements.ts';
import { KEY, MEMBER_KEY, MEMBERS, OWNER } from '../validation/subject.ts';
import { applyDefaults } from './defaults.ts';
import { ANY_DATA, readMember } from './members.ts';
import { giveUp, IS_TRUSTED, isSkipped } from './one-pass.ts';

const VALUE = code`$value`;
const WHOLE: Subject = { ...OWNER, members: MEMBERS };

/** PHPStan lets it store any value. PHP itself checks that against the type of the property. */
const ANY_PROPERTIES = code`/** @phpstan-var __benevolent<self|\stdClass> $model */`;

const USUAL_OPTIONAL: CommonCode = new WeakMap();
const USUAL_REQUIRED: CommonCode = new WeakMap();

function fill(field: Field, checked: CheckedValue | undefined, scope: ModelScope): Code {
  const { name, type, style, skipsNull } = field;
  const slot = { isTyped: true, takesNull: style.orNull === true };
  const write = (): Code =>
    readMember(type, { value: VALUE, context: OWNER, checked, label: field.accessor }, slot, scope);
  const isCommon = checked?.isUsual && isPlainScalar(type);
  const reading = isCommon ? scope.common(slot.takesNull ? USUAL_OPTIONAL : USUAL_REQUIRED, checked, write) : write();
  const assignment = code`$model->${name} = ${reading}`;
  return skipsNull ? code`$value === null ? null : ${assignment}` : assignment;
}

function passOver(predicate: Predicate, scope: ModelScope): Code {
  const holds = folded(conditionFor(predicate, { value: VALUE, known: ANY, label: '', place: MEMBER_KEY }, scope));
  if (holds === TRUE) return print(or(IS_TRUSTED, atom(code`\is_string($value)`), isSkipped(VALUE, scope)));
  const mayHideNumbers = (kindsAfter(predicate, true, ANY) & (NUMBER | ARRAY | OBJECT)) !== 0;
  return print(or(IS_TRUSTED, and(holds, mayHideNumbers ? isSkipped(VALUE, scope) : TRUE), atom(giveUp(scope))));
}

function memberLoop(fields: readonly Field[], pass: OnePass | undefined, scope: ModelScope): Code | undefined {
  if (!pass && fields.length === 0) return undefined;
  const arms = [
    ...fields.map((field) => [field.key, fill(field, pass?.properties.get(field.key), scope)] as const),
    ...[...(pass?.unread ?? [])].map(([key, predicate]) => [key, passOver(predicate, scope)] as const),
  ];
  const otherwise = pass ? passOver(pass.otherwise, scope) : code`null`;
  return lines([fields.length > 0 && ANY_DATA, actOnKey(arms, otherwise)]);
}

/** What holds for the object as a whole. */
function wholeCondition({ onePass }: ModelDeclaration, scope: ModelScope): Condition {
  if (!onePass) return TRUE;
  if (onePass === 'apart') return and(atom(code`self::checkValue($data)`), isSkipped(OWNER.value, scope));
  const hasKeys = (node: SchemaNode): Condition => {
    const { required = [] } = node.keywords;
    return required.length > MAX_UNROLLED_KEYS
      ? atom(code`${scope.runtimeMethod('Model\\OnePass::hasAll')}(${MEMBERS}, ${requiredKeys(node, scope)})`)
      : conditionFor(all(required.map(has)), WHOLE, scope);
  };
  return folded(and(...onePass.required.map(hasKeys), conditionFor(onePass.condition, WHOLE, scope)));
}

function fillingBody(fields: readonly Field[], scope: ModelScope): Code {
  const { declaration } = scope;
  const { onePass, keeps, isMutable } = declaration;
  const isBroken = and(negate(IS_TRUSTED), negate(wholeCondition(declaration, scope)));
  const check = ifThen(isBroken, code`${giveUp(scope)};`);
  const loop = memberLoop(fields, typeof onePass === 'object' ? onePass : undefined, scope);
  const defaults = lines(fields.map((field) => applyDefaults(field, scope)));
  const sharesMembers = uses(check, MEMBERS) || uses(defaults, MEMBERS);
  const holdsModels = isMutable && fields.some(({ type }) => classesIn(type).length > 0);
  const keeping =
    keeps &&
    call(code`->keepOnlyMembers`, code`static fn (string $key): bool => ${print(conditionFor(keeps, KEY, scope))}`);
  return code`
    ${sharesMembers && code`${MEMBERS} = (array) $data;`}
    ${check}
    ${fields.length > 0 && ANY_PROPERTIES}
    $model = (self::$modelClass ??= new \ReflectionClass(self::class))->newInstanceWithoutConstructor();
    $model->modelData = $data;
    ${loop && forEach(sharesMembers ? MEMBERS : code`(array) $data`, KEY.value, VALUE, loop)}
    ${defaults}

    return $model${keeping}${holdsModels && code`->claimNested()`};`;
}

export function hydrateMethod(fields: readonly Field[], scope: ModelScope): Code {
  const { id, onePass } = scope.declaration;
  const doc = code`/** @internal */`;
  const data = code`\stdClass $data`;
  const body = fillingBody(fields, scope);
  if (onePass) {
    const head = code`public static function hydrateInOnePass`;
    // PHP looks `self` up on each call, and a name only once.
    return method({ doc, head, parameters: [data, code`bool $isTrusted = true`], returns: scope.nameOf(id), body });
  }
  const signature = { parameters: [data], returns: code`self` };
  const hydrate = (own: Code): Code =>
    method({ doc, head: code`public static function hydrate`, ...signature, body: own });
  if (!scope.additions.some(({ beforeConstruct, afterConstruct }) => beforeConstruct ?? afterConstruct))
    return hydrate(body);
  return paragraphs([
    hydrate(code`return self::constructChecked($data);`),
    method({ head: code`protected static function hydrateWithoutHooks`, ...signature, body }),
  ]);
}
