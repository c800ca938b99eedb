// Code that is not ours judges the requests, so a mistake that our clients and servers share does not pass.
import { isDeepStrictEqual } from 'node:util';
import { OpenAPIBackend } from 'openapi-backend';
import { parseTemplate } from 'url-template';
import { DESCRIPTIONS, FORM, MULTIPART } from './wire-api.js';

const isScalar = ({ type }) => type !== 'array' && type !== 'object';

function validatorWith(ajvOpts) {
  return new OpenAPIBackend({
    definition: JSON.parse(JSON.stringify(DESCRIPTIONS.current)),
    quick: true,
    ajvOpts: { strict: false, logger: false, ...ajvOpts },
  }).init();
}

const forJson = await validatorWith({});
const forTexts = await validatorWith({ coerceTypes: 'array' });

/** It reads styles and JSON only in a query, and there of objects only `deepObject`. RFC 6570 judges the others. */
function readsParameter({ in: location, style, explode, schema, name }) {
  if (location !== 'query') return schema !== undefined && isScalar(schema) && style !== 'label' && style !== 'matrix';
  // It takes the brackets of a name for nesting, and makes a list of whatever is not exploded.
  if (name.includes('[') || (explode === false && isScalar(schema))) return false;
  return schema?.type !== 'object' || style === 'deepObject';
}

/** Its parser of brackets takes a number for an index, and drops `constructor`. */
function hasSpecialKey(value) {
  if (typeof value !== 'object') return false;
  const isSpecial = (key) => !Array.isArray(value) && /^(\d*|constructor)$/.test(key);
  return Object.entries(value).some(([key, part]) => isSpecial(key) || hasSpecialKey(part));
}

/** It leaves the parsing of a form to the application, and does not know `encoding`. */
function readsBody({ content }) {
  return Object.values(content).every(({ encoding }) => !encoding);
}

const formOf = ({ headers, body }) =>
  new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();

/** The default of OpenAPI: a field for each item of a list, and JSON for an object. */
async function fieldsOf(request, { properties = {} }) {
  const form = await formOf(request);
  const read = (name) => {
    const { items, ...schema } = Object.hasOwn(properties, name) ? properties[name] : {};
    const parts = form
      .getAll(name)
      .map((part) => ((items ?? schema).type === 'object' ? JSON.parse(part) : String(part)));
    return items ? parts : parts[0];
  };
  return Object.fromEntries([...form.keys()].map((name) => [name, read(name)]));
}

const openapiBackend = {
  title: 'openapi-backend accepts the requests',
  // It knows neither Swagger nor OpenAPI 3.2.
  covers: ({ version, parameters, requestBody }, { value }) =>
    version === '3.1.0' &&
    parameters.every(readsParameter) &&
    (!requestBody || readsBody(requestBody)) &&
    !(parameters[0]?.style === 'deepObject' && hasSpecialKey(value)),
  async objectionTo(request, { name, type, requestBody }) {
    const { method, url, headers } = request;
    const isForm = type === FORM || type === MULTIPART;
    const body = isForm ? await fieldsOf(request, requestBody.content[type].schema) : `${request.body}` || undefined;
    const { errors } = (type?.endsWith('json') ? forJson : forTexts).validateRequest(
      { method, path: url, headers, body },
      name,
    );
    return errors && `${errors.map(({ instancePath, message }) => `${instancePath} ${message}`)}, at ${url}`;
  },
};

const OPERATORS = { simple: '', label: '.', matrix: ';', form: '?' };

const uriTemplates = {
  title: 'each style has the text that RFC 6570 gives it',
  covers: ({ version, parameters: [first] }, { value }) =>
    version === '3.1.0' &&
    Object.hasOwn(OPERATORS, first?.style) &&
    !first.allowReserved &&
    // url-template leaves out the `=` after an empty key.
    !(first.explode && Object.hasOwn(value, '')) &&
    // We write this list as `value[0]=`, since `value=` reads as no list at all.
    !(first.explode && first.style === 'form' && isDeepStrictEqual(value, [''])),
  objectionTo({ url, headers }, { name, parameters: [{ in: location, style, explode }] }, { value }) {
    const expanded = parseTemplate(`{${OPERATORS[style]}value${explode ? '*' : ''}}`).expand({ value });
    const [expected, sent] = {
      path: () => [`/${name}/${expanded}`, url],
      query: () => [`/${name}${expanded}`, url],
      // A header has no escapes, and cookies have a separator of their own.
      header: () => [decodeURIComponent(expanded), Buffer.from(headers.value, 'latin1').toString()],
      cookie: () => [expanded.slice(1).replaceAll('&', '; '), headers.cookie],
    }[location]();
    return sent !== expected && `${sent}, not ${expected}`;
  },
};

const filesIn = (members) =>
  Object.values(members)
    .flat()
    .filter((part) => part?.$file !== undefined);

const fileNames = {
  title: "Node's parser finds the name and the type of each file",
  covers: ({ type }, { body }) => type === MULTIPART && filesIn(body).length > 0,
  async objectionTo(request, _, { body }) {
    const about = (files) => files.map(({ name, type }) => [name, type]);
    const sent = about([...(await formOf(request)).values()].filter((part) => part instanceof File));
    return !isDeepStrictEqual(sent, about(filesIn(body))) && JSON.stringify(sent);
  },
};

export const JUDGES = [openapiBackend, uriTemplates, fileNames];
