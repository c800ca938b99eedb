import { isList, type Json, member } from '../../support/json.ts';

/** What to tell the owner of a file that lies among schemas and is known to be something else. */
export function otherFormatOf(value: Json): string | undefined {
  // YAML reads an unquoted 1.0 as a number.
  const hasVersion = (key: string): boolean => ['string', 'number'].includes(typeof member(value, key));
  if (hasVersion('asyncapi'))
    return 'This version of AsyncAPI is not supported, so this file gives no model: 2 and 3 are.';
  if (hasVersion('overlay') && isList(member(value, 'actions'))) {
    return 'This is an OpenAPI Overlay and no schema, so it gives no model. To apply it, list it under "overlays".';
  }
  if (hasVersion('apiVersion') && member(value, 'kind') === 'CustomResourceDefinition') {
    return 'A Kubernetes CustomResourceDefinition is not supported, so this file gives no model.';
  }
  return undefined;
}
