import { ANY } from '../../ir/kinds.ts';
import { assertion } from '../../keywords/assertion.ts';
import type { Planner } from '../planner.ts';

export const custom: Planner = {
  names: ['custom'],
  on: ANY,
  checks: ({ custom: rules = [] }) =>
    rules.map((rule) => ({
      ...assertion({ is: 'custom', rule }, 'custom', { value: rule.keyword }, { value: rule.message }),
      on: rule.on,
    })),
};
