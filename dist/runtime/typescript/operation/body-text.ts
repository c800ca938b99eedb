import { type Form, FormLimit, ReadForm } from '../form/fields.ts';
import { readParameters } from '../form/parameters.ts';
import type { JsonObject } from '../json.ts';
import { decode } from '../validation.ts';
import type { Media } from './contract.ts';
import { violation } from './violations.ts';

export function parseJson(text: string): unknown {
  return decode({ name: 'body', validate: () => true }, text);
}

/** The styles are the operation's, as the model may serve others too. */
export function fieldsOf(form: Form, { styles = {} }: Media): JsonObject {
  try {
    return readParameters(form, { location: 'body', styles });
  } catch (error) {
    throw error instanceof FormLimit ? violation('', 'form', `Invalid form: ${error.message}`) : error;
  }
}

export function readFieldsAs(fields: JsonObject, { model }: Media): unknown {
  return model?.fromForm ? model.fromForm(new ReadForm(fields)) : fields;
}

/** Reads the text of a body, that of a request or of a response, as its model. */
export function readText(text: string, media: Media): unknown {
  const { as, model } = media;
  if (as === 'json') return model ? model.fromJson(text) : parseJson(text);
  if (as === 'form') return readFieldsAs(fieldsOf(text, media), media);
  model?.fromValue(text);
  return text;
}
