import type { Target } from '../config/types.ts';
import { frameworksAround } from '../source/project/frameworks.ts';
import { unique } from '../support/collections.ts';
import type { Problem } from '../support/problem.ts';

/** Left to itself, a framework builds a type-hinted model without the request's data. */
export function integrationAdvice({ name, options, output, place }: Target, configFolder: string): Problem[] {
  if (options.language !== 'php' || options.integrations !== undefined) return [];
  const frameworks = frameworksAround(output, configFolder);
  if (frameworks.length === 0) return [];
  const packages = frameworks.map(({ packageName }) => packageName).join(' and ');
  const wanted = unique(frameworks.map(({ integration }) => integration)).join(', ');
  return [
    {
      category: 'advice',
      message: `composer.json requires ${packages}, but the target "${name}" has no "integrations", so its models are not read from requests.`,
      hint: `Add "integrations: [${wanted}]" to the target, or "integrations: []" to go without.`,
      at: place,
    },
  ];
}
