import { accessorsOf } from '../../model/declarations/api.ts';
import type { OperationId } from '../../model/declarations/ids.ts';
import { variableFor } from '../../model/naming/member-names.ts';
import type { Contract, ContractKey, ContractObject, ContractValue } from '../../model/operations/contract.ts';
import type { BodyTypes, ClientDeclaration, OperationDeclaration } from '../../model/operations/declare.ts';
import { argumentOrderOf, routeOf } from '../../model/operations/declare.ts';
import { mayBeAbsent } from '../../model/properties.ts';
import { SchemaNode } from '../../schema/graph/node.ts';
import { unique } from '../../support/collections.ts';
import { canonical } from '../../support/json.ts';
import { CLASS_PLACE, encodeStep } from '../lock-format.ts';
import { recording } from './fields.ts';
import { apiText, propertyPlace } from './property.ts';
import type { Recorder } from './recorder.ts';
import { SUMMARY } from './summary.ts';
import { typeText } from './type-text.ts';

function typesText({ values, hasText, hasBytes }: BodyTypes, recorder: Recorder): string {
  const members = values.map((type) => typeText(type, recorder.nameOf));
  return unique([...members, ...(hasText ? ['string'] : []), ...(hasBytes ? ['bytes'] : [])]).join('|') || 'null';
}

function contractText(value: ContractValue, recorder: Recorder): string {
  if (value instanceof SchemaNode) return `"${recorder.nameOf(value)}"`;
  if (typeof value !== 'object' || value === null) return canonical(value);
  if (Array.isArray(value)) return `[${value.map((item) => contractText(item, recorder))}]`;
  return `{${Object.entries(value).map(([key, part]) => `${canonical(key)}:${contractText(part, recorder)}`)}}`;
}

function asFact(key: ContractKey): (contract: Contract, recorder: Recorder) => void {
  return ({ [key]: value }, recorder) => {
    if (value !== undefined) recorder.addJson(CLASS_PLACE, key, contractText(value, recorder));
  };
}

const recordContract = recording<Contract, Recorder>({
  server: asFact('server'),
  variables: asFact('variables'),
  security: asFact('security'),
  bodies: asFact('bodies'),
  accept: asFact('accept'),
  hasProblems: asFact('hasProblems'),
  responses({ responses = {} }, recorder) {
    for (const [status, { isSuccess, bodies = {} }] of Object.entries(responses as Record<string, ContractObject>))
      if (isSuccess) recorder.addJson(CLASS_PLACE, 'succeeds', contractText([status, bodies], recorder));
  },
  parameters: 'Their models have sections of their own.',
  needsText: 'It follows from the types of the required parameters.',
  takesNull: 'It shows in the styles of their models.',
  needsBody: 'It shows in what the constructor needs.',
  patchedUnions: 'It follows from the schema of the body, and their models have sections of their own.',
  hasHidden: 'It only keeps hidden properties in a request.',
});

interface ArgumentLines {
  readonly name: string;
  readonly getter: string;
  readonly gives: string;
  readonly isAbsent: boolean;
  readonly takes: string;
  readonly isRequired: boolean;
}

function recordArgument({ name, getter, gives, isAbsent, takes, isRequired }: ArgumentLines, recorder: Recorder): void {
  recorder.addJson(propertyPlace(name), 'api', apiText(gives, isAbsent, [getter]));
  recorder.addJson(propertyPlace(name), 'takes', `"${takes}"`);
  if (isRequired) recorder.add(CLASS_PLACE, 'needs', name);
}

function getterOf(accessor: string, { options }: OperationId): string {
  return accessorsOf(
    { verbs: ['get'], accessor: options.language === 'php' ? accessor : variableFor(accessor) },
    options,
  ).join();
}

export const recordOperationClass = recording<OperationDeclaration, Recorder>({
  ...SUMMARY,
  kind(declaration, recorder) {
    const { id } = declaration;
    recorder.add('#', 'schema', true);
    recorder.add(CLASS_PLACE, 'route', Object.values(routeOf(id)).join(' '));
    if (id.operation.notes.deprecated) recorder.add('#', 'deprecated', true);
    const order = argumentOrderOf(declaration).map((each) =>
      typeof each === 'string' ? each : variableFor(each.accessor),
    );
    if (id.options.language === 'php' && order.length > 0) recorder.add('#', 'create', order);
  },
  parameters({ id, parameters }, recorder) {
    for (const { accessor, group, property } of parameters) {
      const name = variableFor(accessor);
      const type = typeText(property.type, recorder.nameOf);
      const { isRequired, key } = property;
      recordArgument(
        { name, getter: getterOf(accessor, id), gives: type, isAbsent: mayBeAbsent(property), takes: type, isRequired },
        recorder,
      );
      recorder.add(propertyPlace(name), 'sentAs', `${group.location} ${key}`);
    }
  },
  body({ id, body }, recorder) {
    if (!body) return;
    const text = typesText(body, recorder);
    const takes = [text, ...body.counterparts.map(recorder.nameOf)].join('|');
    const gives =
      id.options.language === 'php' ? unique(text.replace(/(?<=^|\|)bytes$/, 'string').split('|')).join('|') : text;
    const { mayBeAbsent: isAbsent, hasChoice, isPatch } = body;
    recordArgument(
      { name: 'body', getter: getterOf('Body', id), gives, isAbsent, takes, isRequired: !isAbsent },
      recorder,
    );
    if (hasChoice)
      recordArgument(
        {
          name: 'contentType',
          getter: getterOf('ContentType', id),
          gives: 'string',
          isAbsent,
          takes: 'string',
          isRequired: false,
        },
        recorder,
      );
    if (isPatch) recorder.add('#', 'method', 'applyTo()');
  },
  result: ({ result }, recorder) =>
    recorder.addJson(CLASS_PLACE, 'result', `"${typesText(result, recorder)}${result.mayBeAbsent ? '|null' : ''}"`),
  errors({ id, errors }, recorder) {
    // A server has no client that would throw them.
    if (id.options.role === 'server') return;
    for (const [status, body] of errors) recorder.add(CLASS_PLACE, 'fails', [status, typesText(body, recorder)]);
  },
  contract: ({ contract }, recorder) => recordContract(contract, recorder),
});

export const recordClient = recording<ClientDeclaration, Recorder>({
  ...SUMMARY,
  kind: (_, recorder) => recorder.add('#', 'schema', true),
  methods({ methods }, recorder) {
    for (const [name, { id }] of methods) {
      recorder.add('#', 'method', `${name}()`);
      recorder.addJson(CLASS_PLACE, `sends:${encodeStep(name)}`, `"${recorder.nameOf(id)}"`);
    }
  },
  schemes: 'The classes of its operations record them.',
});
