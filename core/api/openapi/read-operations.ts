import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Annotations } from '../../schema/keywords/keywords.ts';
import type { Document } from '../../source/formats/document.ts';
import type { ApiVersion, Dereference, Part } from '../../source/openapi/description.ts';
import { child, items, members, withoutExtensions } from '../../source/openapi/description.ts';
import { getOrCreate } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { isList, isObject, member } from '../../support/json.ts';
import { essenceOf, FORM, MULTIPART } from '../media-types.ts';
import type {
  Api,
  Body,
  Content,
  Location,
  Operation,
  OperationHead,
  ParameterGroup,
  RequestBody,
  Response,
} from '../operation.ts';
import { bodyUsesOf } from '../operation.ts';
import type { ParameterSchemas } from './parameter-schemas.ts';
import { fittedToPath, LOCATIONS, parametersIn, readFieldEncodings, writtenParameter } from './parameters.ts';
import { readSecurity } from './security.ts';
import { basePathsOf, serverOf } from './servers.ts';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
const NO_FIELDS: Content['fields'] = new Map();

interface Context {
  /** The words to name a body after, unless it has a name already. */
  readonly name: string;
  readonly matters: boolean;
  readonly isIndirect: boolean;
}

function headOf(method: string, path: string, { value }: Part): OperationHead {
  const id = member(value, 'operationId');
  const tags = member(value, 'tags');
  return {
    method: method.toUpperCase(),
    path,
    id: typeof id === 'string' ? id : undefined,
    tags: isList(tags) ? tags.map(String) : [],
  };
}

function notesOf({ value }: Part): Annotations {
  const text = [member(value, 'summary'), member(value, 'description')].find(
    (each) => typeof each === 'string' && each.trim() !== '',
  );
  return { ...(typeof text === 'string' && { description: text }), deprecated: member(value, 'deprecated') === true };
}

/** What reading a description needs of the schemas around it. */
export interface Surroundings {
  readonly dereference: Dereference;
  nodeAt(schema: Part): SchemaNode | undefined;
  /** For the operation at this path in the document of parameters. */
  parameterSchemasAt(home: readonly string[]): ParameterSchemas;
  /** Without it, all operations are. */
  readonly isChosen: ((head: OperationHead) => boolean) | undefined;
  /** Calls are made from them, so a path must have a parameter for each placeholder. */
  readonly areCalled: boolean;
}

/** An Operation Object, with the parameters of its path item. */
interface Written {
  readonly method: string;
  readonly part: Part;
  readonly shared: readonly Part[];
  readonly pathItem: Part;
  readonly isIndirect: boolean;
}

class Reader {
  private readonly bodies = new Map<string, Body>();
  /** The path items that the walk is inside of: a callback may lead back to one. */
  private readonly open = new Set<Json | undefined>();
  private readonly root: Part;
  private readonly version: ApiVersion;
  private readonly around: Surroundings;
  private readonly dereference: Dereference;
  private readonly components: Part;
  private readonly schemes: ReadonlyMap<string, Part>;
  private reversedCount = 0;

  constructor(document: Document, version: ApiVersion, around: Surroundings) {
    this.root = { document, pointer: '', value: document.value };
    this.version = version;
    this.around = around;
    this.dereference = around.dereference;
    this.components = version === '2.0' ? this.root : child(this.root, 'components');
    const schemes = members(child(this.components, version === '2.0' ? 'securityDefinitions' : 'securitySchemes'));
    this.schemes = new Map(schemes.map(([name, scheme]) => [name, this.dereference(scheme, false)]));
  }

  read(): Api {
    const { isChosen } = this.around;
    const heads: OperationHead[] = [];
    const chosen: Operation[] = [];
    this.nameSharedBodies();
    for (const container of ['paths', 'webhooks', 'x-webhooks']) {
      // The name of a webhook is free, and may start like an extension.
      const entriesIn = container === 'paths' ? withoutExtensions : members;
      for (const [path, item] of entriesIn(this.dereference(child(this.root, container), true))) {
        for (const written of this.operationsIn(item, path)) {
          const head = headOf(written.method, path, written.part);
          heads.push(head);
          if (isChosen?.(head) !== false) chosen.push(this.operationOf(head, written, container !== 'paths'));
        }
      }
    }
    const used = new Set(isChosen && chosen.flatMap(bodyUsesOf).map(({ body }) => body));
    return { heads, chosen, bodies: [...this.bodies.values()].filter((body) => !isChosen || used.has(body)) };
  }

  /** A shared body is named after its key, whichever operation uses it. */
  private nameSharedBodies(): void {
    const matters = this.around.isChosen === undefined;
    const roles = { parameters: 'Request', requestBodies: 'Request', responses: 'Response' };
    for (const [container, role] of Object.entries(roles)) {
      for (const [key, reference] of members(child(this.components, container))) {
        const message = this.dereference(reference, matters);
        const name = new RegExp(`${role}(body)?$`, 'i').test(key) ? key : `${key} ${role}`;
        if (container !== 'parameters' || isBody(message))
          this.contentsOf(message, { name, matters, isIndirect: false });
      }
    }
  }

  /** Those beside a path item's `$ref` count as well as those behind it. */
  private operationsIn(reference: Part, path: string): Written[] {
    const matters = (method: string): boolean =>
      this.around.isChosen?.(headOf(method, path, { ...reference, value: undefined })) ?? true;
    const item = this.dereference(reference, matters(''));
    const holders = item.value === reference.value ? [item] : [item, reference];
    const shared = holders.flatMap((holder) => items(child(holder, 'parameters')));
    return holders.flatMap((holder) =>
      [
        ...members(holder).filter(([key]) => METHODS.includes(key)),
        ...members(child(holder, 'additionalOperations')),
      ].map(([method, given]) => {
        const part = this.dereference(given, matters(method));
        return { method, part, shared, pathItem: holder, isIndirect: holder !== item || part !== given };
      }),
    );
  }

  private operationOf(head: OperationHead, written: Written, isReversed: boolean): Operation {
    const { part, shared, isIndirect } = written;
    const name = head.id ?? `${written.method.toLowerCase()} ${head.path}`;
    const context = { name, matters: true, isIndirect };
    const all = [...shared, ...items(child(part, 'parameters'))].map((each) => this.dereference(each, true));
    const parameters = [
      ...new Map(all.map((each) => [`${member(each.value, 'in')} ${member(each.value, 'name')}`, each])).values(),
    ];
    const home = isReversed
      ? ['reversed', String(this.reversedCount++)]
      : ['paths', head.path, head.method.toLowerCase()];
    return {
      ...head,
      name,
      isReversed,
      basePaths: isReversed ? [''] : basePathsOf([part, written.pathItem, this.root]),
      server: isReversed ? { url: '', variables: {} } : serverOf(part, written.pathItem, this.root),
      place: part,
      notes: notesOf(part),
      parameters: LOCATIONS.flatMap((location) => {
        const declared = parametersIn(parameters, location, this.version);
        const mustFit = location === 'path' && this.around.areCalled;
        const own = mustFit ? fittedToPath(declared, isReversed ? '' : head.path, part) : declared;
        return this.groupOf([...home, 'parameters'], part, location, own) ?? [];
      }),
      formMediaTypes: this.formMediaTypesOf(part, parameters),
      requestBody: this.requestBodyOf(part, parameters, { ...context, name: `${name} Request` }),
      responses: this.responsesOf(part, home, context),
      security: readSecurity(this.inherited(part, 'security'), this.schemes),
      callbacks: members(child(part, 'callbacks')).flatMap(([event, callback]) =>
        withoutExtensions(this.dereference(callback, true)).flatMap(([, target]) =>
          this.callbacksAt(target, `${name} ${event}`, isIndirect),
        ),
      ),
    };
  }

  private groupOf(
    home: readonly string[],
    holder: Part,
    location: Location,
    parts: readonly [string, Part][],
  ): ParameterGroup | undefined {
    const written = parts.map(([name, part]) => writtenParameter(name, part, this.dereference));
    return written.length > 0
      ? this.around.parameterSchemasAt(home.slice(0, home[0] === 'paths' ? 3 : 2)).add(home, holder, location, written)
      : undefined;
  }

  private formMediaTypesOf(operation: Part, parameters: readonly Part[]): string[] {
    const fields = parameters.filter(({ value }) => member(value, 'in') === 'formData');
    if (fields.length === 0) return [];
    if (fields.some(({ value }) => member(value, 'type') === 'file')) return [MULTIPART];
    const consumed = items(this.inherited(operation, 'consumes')).map(({ value }) => essenceOf(String(value)));
    const forms = [FORM, MULTIPART].filter((type) => consumed.includes(type));
    return forms.length > 0 ? forms : [FORM];
  }

  /** The operation's own, or else that of the description. */
  private inherited(operation: Part, key: string): Part {
    return child(member(operation.value, key) === undefined ? this.root : operation, key);
  }

  private requestBodyOf(operation: Part, parameters: readonly Part[], context: Context): RequestBody | undefined {
    const messages = [...parameters.filter(isBody).reverse(), this.dereference(child(operation, 'requestBody'), true)];
    const given = messages.filter(({ value }) => value !== undefined);
    const consumed = this.inherited(operation, 'consumes');
    const contents = given.flatMap((message) => this.contentsOf(message, context, consumed));
    const isRequired = given.some(({ value }) => member(value, 'required') === true);
    return given.length > 0 ? { isRequired, contents } : undefined;
  }

  private responsesOf(operation: Part, home: readonly string[], context: Context): Response[] {
    const given = child(operation, 'responses');
    const responses = this.dereference(given, true);
    const isIndirect = context.isIndirect || responses !== given;
    return withoutExtensions(responses).map(([status, reference]) => {
      const response = this.dereference(reference, true);
      const own = { ...context, isIndirect, name: `${context.name} Response ${status}` };
      const written = members(child(response, 'headers'))
        .filter(([name]) => !/^content-type$/i.test(name))
        .map(([name, header]): [string, Part] => [name, this.dereference(header, this.around.areCalled)]);
      const headers = this.groupOf([...home, 'responses', status], response, 'header', written);
      return { status, headers, contents: this.contentsOf(response, own, this.inherited(operation, 'produces')) };
    });
  }

  private callbacksAt(reference: Part, name: string, isIndirect: boolean): Operation[] {
    const item = this.dereference(reference, true);
    if (this.open.has(item.value)) return [];
    this.open.add(item.value);
    const operations = this.operationsIn(item, name).map((written) =>
      this.operationOf(
        headOf(written.method, name, written.part),
        { ...written, isIndirect: isIndirect || written.isIndirect },
        true,
      ),
    );
    this.open.delete(item.value);
    return operations;
  }

  /**
   * JSON gets the plain name; another media type with a schema of its own adds its subtype. Swagger has the schema in the
   * message itself, and the media types in the operation.
   */
  private contentsOf(message: Part, context: Context, mediaTypes?: Part): Content[] {
    const direct = this.bodyAt(child(message, 'schema'), context);
    const stated =
      isList(mediaTypes?.value) && mediaTypes.value.length > 0 ? mediaTypes.value.map(String) : ['application/json'];
    const media = members(child(message, 'content'));
    const main =
      media.find(([type]) => type === 'application/json') ?? media.find(([type]) => /json/i.test(type)) ?? media[0];
    return [
      ...(direct ? stated : []).map((mediaType) => ({
        mediaType,
        body: direct,
        item: undefined,
        encoding: undefined,
        fields: NO_FIELDS,
      })),
      ...media.map(([mediaType, entry]) => {
        const content = this.dereference(entry, context.matters);
        const subtype = mediaType.replace(/^.*?\/(x-www-)?|;.*/g, '');
        const name = mediaType === main?.[0] ? context.name : `${context.name} ${subtype}`;
        const encoding = member(content.value, 'encoding');
        return {
          mediaType,
          body: this.bodyAt(child(content, 'schema'), { ...context, name }),
          item: this.bodyAt(child(content, 'itemSchema'), { ...context, name: `${name} Item` }),
          encoding,
          fields: encoding === undefined ? NO_FIELDS : readFieldEncodings(encoding),
        };
      }),
    ];
  }

  private bodyAt(schema: Part, { name, isIndirect }: Context): Body | undefined {
    if (!isObject(schema.value)) return undefined;
    // A body may outlast the reader, which it must not keep alive.
    const { nodeAt } = this.around;
    const node = (): SchemaNode | undefined => nodeAt(schema);
    return getOrCreate(this.bodies, `${schema.document.url}#${schema.pointer}`, () => ({ name, isIndirect, node }));
  }
}

function isBody({ value }: Part): boolean {
  return member(value, 'in') === 'body';
}

export function readOperations(document: Document, version: ApiVersion, around: Surroundings): Api {
  return new Reader(document, version, around).read();
}
