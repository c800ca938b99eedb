import { lacking, unique } from '../../support/collections.ts';
import { parseFact } from '../../values/locked/locked-schema.ts';
import type { Finding } from '../change.ts';
import { behaviourChanged, phrase } from '../change.ts';
import { decodeStep } from '../lock-format.ts';
import type { Difference, FactRule } from './difference.ts';
import { described, renaming } from './difference.ts';
import { getterType, spelt, typeChanges } from './types.ts';

function typesIn({ before, after, was, is }: Difference): [string[], string[]] {
  const [old = '', now = ''] = [was, is].map(([text = '""']) => String(parseFact(text)));
  return [getterType(old, before.graph, after.graph), getterType(now, after.graph, before.graph)];
}

function neededArguments({ was, is }: Difference): Finding[] {
  return lacking(is, was).map((name) => ({
    impact: 'breaks-code',
    rule: 'create-parameter',
    concern: 'making',
    subject: String(parseFact(name)),
    text: phrase`${String(parseFact(name))} is required now, so a call must pass it`,
  }));
}

/** Where the getter's type changes too, that has the entry. */
function argumentType(difference: Difference): Finding[] {
  const { before, after, place, subject } = difference;
  const [old, now] = typesIn(difference);
  const given = [before, after].map(({ graph, name }) => graph.textAt(name, place, 'api'));
  const lost = given[0] === given[1] ? lacking(old, now) : [];
  const text = phrase`${subject} no longer takes ${spelt(lost, after.graph.language)}`;
  return lost.length > 0 ? [{ impact: 'breaks-code', rule: 'parameter-type', concern: 'making', text }] : [];
}

function resultType(difference: Difference): Finding[] {
  const findings = typeChanges('a call', ...typesIn(difference), difference.after.graph.language);
  return findings.filter(({ rule }) => rule === 'return-type');
}

/** The type of the body of an error, by its status, its range or `default`. */
function errorTypesIn(facts: readonly string[]): Map<string, string> {
  return new Map(facts.map((text) => parseFact(text) as [string, string]));
}

function typeAt(status: string, types: ReadonlyMap<string, string>): string | undefined {
  return types.get(status) ?? types.get(`${status[0]}XX`) ?? types.get('default');
}

/** No caller can rely on the body of a status that nothing declared. */
function errorBodies({ before, after, was, is }: Difference): Finding[] {
  const olds = errorTypesIn(was);
  const news = errorTypesIn(is);
  const { language } = after.graph;
  return unique([...olds.keys(), ...news.keys()]).flatMap((status) => {
    const oldType = typeAt(status, olds);
    if (oldType === undefined) return [];
    const old = getterType(oldType, before.graph, after.graph);
    const now = getterType(typeAt(status, news) ?? 'null', after.graph, before.graph);
    const name = `the body of the error ${status}`;
    const breaks = typeChanges(name, old, now, language).filter(({ rule }) => rule === 'return-type');
    if (breaks.length > 0 || lacking(old, now).length === 0) return breaks;
    return [behaviourChanged(phrase`${name} is ${spelt(now, language, old)}, was ${spelt(old, language, now)}`)];
  });
}

/** A method that comes or goes is told as such. */
function sentOperation({ before, path, was, is }: Difference): Finding[] {
  const [old, now] = [was, is].map(([text]) => text && String(parseFact(text)));
  const isOther = old && now && (before.graph.renames.get(old) ?? old) !== now;
  return isOther ? [behaviourChanged(phrase`${`${decodeStep(path.slice(1))}()`} sends ${now}, was ${old}`)] : [];
}

/** The rules for what the class of an operation, or a client, has beside its getters and methods. */
export const CALL_RULES: readonly (readonly [string, FactRule])[] = [
  ['needs', neededArguments],
  ['takes', argumentType],
  ['result', resultType],
  ['fails', errorBodies],
  ['sends', sentOperation],
  ['sentAs', described((of) => phrase`where ${of} is sent`)],
  ['route', described(() => phrase`the method and the path`)],
  ['server', described(() => phrase`the default server`)],
  ['variables', described(() => phrase`the variables of the default server`)],
  ['security', described(() => phrase`the credentials that it sends, by the names of their schemes`)],
  ['bodies', renaming(described(() => phrase`how its body is written`))],
  ['accept', described(() => phrase`the media types that it asks for`)],
  ['succeeds', renaming(described(() => phrase`the responses that are a success`))],
  ['hasProblems', described(() => phrase`whether a server answers a violation with a problem document`)],
];
