import { classesAmong } from './filter-types.ts';
import { isModuleExport } from './identifiers.ts';
import type { FilterDefinition, FormatDefinition, Language, Options } from './types.ts';

/** What has no meaning in a language, or cannot be honoured there. */
const FOREIGN_OPTIONS: Readonly<Record<Language, readonly string[]>> = {
  php: ['importExtension'],
  typescript: [
    'namespace',
    'errorRegistryClass',
    'exceptionClass',
    'builders',
    'populate',
    'attributes',
    'hideWriteOnly',
    'serialization',
    'integrations',
    'plugins',
  ],
};

const TITLES: Readonly<Record<Language, string>> = { php: 'PHP', typescript: 'TypeScript' };

function suits(definition: FilterDefinition & FormatDefinition, language: Language): boolean {
  const { call, serialize, returns, accepts } = definition;
  // The built-in filter gives a `Date` in TypeScript, which needs no import.
  const classes = [...(returns?.classes ?? []), ...classesAmong(accepts).filter((name) => name !== 'Date')];
  const references = [call, serialize, ...classes];
  return references.every(
    (reference) => reference === undefined || isModuleExport(reference) === (language === 'typescript'),
  );
}

export interface Misfit {
  readonly path: readonly string[];
  readonly message: string;
}

/** Splits settings into those that suit a language, and why the others do not. */
export function sortOut(settings: Partial<Options>, language: Language): [Partial<Options>, Misfit[]] {
  const misfits: Misfit[] = [];
  const suited = Object.entries(settings).flatMap(([name, value]) => {
    if (FOREIGN_OPTIONS[language].includes(name)) {
      misfits.push({ path: [name], message: `"${name}" does not apply to ${TITLES[language]}.` });
      return [];
    }
    if (name !== 'filters' && name !== 'formats') return [[name, value]];
    const entries = [...(value as Map<string, FilterDefinition>)];
    const form =
      language === 'php'
        ? String.raw`a static method, such as App\Money::parse`
        : 'a module and an export, such as ./money.js#parse';
    for (const [key] of entries.filter(([, definition]) => !suits(definition, language))) {
      misfits.push({ path: [name, key], message: `For this language, name ${form}.` });
    }
    return [[name, new Map(entries.filter(([, definition]) => suits(definition, language)))]];
  });
  return [Object.fromEntries(suited), misfits];
}
