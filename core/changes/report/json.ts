import { type Change, isBreaking } from '../change.ts';

/** Unlike the reports for people, it has a cause once for each target. */
export function jsonReport(changes: readonly Change[]): object {
  return {
    breaking: changes.some(isBreaking),
    changes: changes.map((change) => ({
      target: change.target,
      model: change.model,
      formerModel: change.formerModel,
      models: change.models,
      operations: change.operations,
      source: change.source,
      impact: change.impact,
      rule: change.rule,
      message: change.text.join(''),
      witness: change.witness,
      callSites: change.callSites,
      accepted: change.accepted,
    })),
  };
}
