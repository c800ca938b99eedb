import type { Finding } from '../change.ts';
import { phrase } from '../change.ts';
import { UNDECLARED_PLACE } from '../lock-format.ts';
import type { Difference } from './difference.ts';
import { propertiesOf } from './members.ts';

/** What it means that `wideSetters` is switched on or off, for the members that both versions of a class have. */
export function wideSetterChanges({ before, after, was, is }: Difference): Finding[] {
  if (was.length === is.length) return [];
  const isOn = is.length > 0;
  const { graph, name } = isOn ? after : before;
  const isWidened = (place: string): boolean => graph.textAt(name, place, 'widened') !== undefined;
  const old = propertiesOf(before, after.graph);
  const properties = [...propertiesOf(after, before.graph).values()].filter(
    ({ key, place }) => old.has(key) && isWidened(place),
  );
  const hasAdditional = isWidened(UNDECLARED_PLACE);
  // In TypeScript, the setter of a subclass need not take all that its parent's does.
  if ((properties.length === 0 && !hasAdditional) || (isOn && after.graph.language !== 'php')) return [];
  const members = [
    ...properties.flatMap(({ accessors }) =>
      accessors.filter((accessor) => !/^(?:get|has|without).*\)$/.test(accessor)),
    ),
    ...(hasAdditional ? ['setAdditionalProperty()'] : []),
    'create()',
  ];
  const common = { impact: 'breaks-code', rule: 'parameter-type', members } as const;
  if (isOn) {
    const text = phrase`with ${'wideSetters'}, parameters have wider types, which a subclass that overrides their methods must have too`;
    return [{ ...common, text }];
  }
  const text = phrase`without ${'wideSetters'}, parameters no longer take all that the constructor does`;
  return [{ ...common, text, concern: 'making' }];
}
