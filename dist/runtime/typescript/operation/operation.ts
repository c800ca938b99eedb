import { type JsonObject, own } from '../json.ts';
import { step } from '../report/place.ts';
import { type Content, givenContent } from './content.ts';
import { type ByLocation, type Contract, type Location, locationsOf } from './contract.ts';
import { Violations, violation } from './violations.ts';

/** The valid parameters and body of an operation. */
export interface Arguments {
  readonly contract: Contract;
  /** The model of each location. */
  readonly parameters: ByLocation<unknown>;
  readonly content: Content | undefined;
}

/** The class of an operation. */
export interface OperationClass<Instance> {
  readonly prototype: Instance;
  readonly $contract: Contract;
}

function givenArguments(contract: Contract, input: JsonObject): Arguments {
  const { arguments: places = {}, bodies, needsBody, takesNull } = contract;
  const violations = new Violations();
  const members = new Map<Location, [string, unknown][]>(locationsOf(contract).map(([location]) => [location, []]));
  const ofBody: { body?: unknown; contentType?: unknown } = {};
  for (const [name, value] of Object.entries(input)) {
    const [location, key = ''] = (own(places, name) ?? []) as [Location?, string?];
    if (value === undefined) continue;
    if (location) {
      if (value !== null || takesNull?.[location]?.includes(key)) members.get(location)?.push([key, value]);
    } else if (bodies && (name === 'body' || name === 'contentType')) ofBody[name] = value;
    else violations.add(step(name), violation('', 'additionalProperties', 'The operation has no such argument'));
  }
  const parameters = locationsOf(contract).map(([location, model]) => [
    location,
    violations.attempt(`/${location}`, () => model.fromValue(Object.fromEntries(members.get(location) ?? []))),
  ]);
  const content =
    bodies && (ofBody.body !== undefined || needsBody)
      ? violations.attempt('/body', () => givenContent(bodies, ofBody.body, ofBody.contentType as string | undefined))
      : undefined;
  if (violations.found.length > 0) throw violations.toError();
  return { contract, parameters: Object.fromEntries(parameters), content };
}

/** The base of the class of every operation: a valid request, to be sent or as it was received. */
export abstract class Operation<Result> {
  /** What a client gives for it. Only the compiler knows this member. */
  declare readonly $result: Result;
  readonly $arguments: Arguments;

  protected constructor(contract: Contract, input: object) {
    this.$arguments = givenArguments(contract, input as JsonObject);
  }

  protected $parameters<Model>(location: Location): Model {
    return this.$arguments.parameters[location] as Model;
  }

  protected get $content(): Content | undefined {
    return this.$arguments.content;
  }
}
