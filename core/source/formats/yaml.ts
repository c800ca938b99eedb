import { ContentError, DuplicateKeys, type Parsed } from './syntax.ts';
import { readEditedYaml } from './yaml-edit.ts';
import { indentQuotedScalars } from './yaml-indentation.ts';
import { type OutlinedYaml, offsetIn } from './yaml-outline.ts';
import { readYaml } from './yaml-reader.ts';

function parsedOf(yaml: OutlinedYaml): Parsed {
  const duplicates = new DuplicateKeys(yaml.text);
  for (const { key, firstOffset, offset } of yaml.repeats) duplicates.add(key, firstOffset, offset);
  return { value: yaml.value, plain: yaml, duplicates: duplicates.errors, offsetOf: (path) => offsetIn(yaml, path) };
}

export function parseYaml(text: string, before?: OutlinedYaml): Parsed {
  try {
    return parsedOf((before && readEditedYaml(text, before)) ?? readYaml(text));
  } catch (error) {
    const repair =
      error instanceof ContentError && /Missing closing/.test(error.message) ? indentQuotedScalars(text) : undefined;
    try {
      if (repair) return { ...parsedOf(readYaml(repair.text)), plain: undefined, repair };
    } catch {
      // The first error is the one to tell.
    }
    throw error;
  }
}
