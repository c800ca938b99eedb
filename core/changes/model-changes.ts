import { compareText, lacking, reachable, unique } from '../support/collections.ts';
import { behaviourFindings } from './behaviour-findings.ts';
import { type Finding, phrase } from './change.ts';
import { classesAt } from './code/classes-at.ts';
import { classChanges, type LockedClass, type PropertyChanges, propertyChanges } from './code/members.ts';
import { findRenames } from './code/renames.ts';
import type { Surroundings } from './data/sameness.ts';
import { MAY_BE_CONTRARY } from './data/sameness.ts';
import { type DataFinding, dataChanges } from './data-changes.ts';
import { CLASS_PLACE, isClassSection } from './lock-format.ts';
import type { LockGraph } from './lock-graph.ts';

export interface ModelFinding extends Finding {
  readonly model: string;
  readonly formerModel?: string | undefined;
  /** Findings that share it are one entry. */
  readonly cause: string;
}

/** One class's findings about data, without those that its findings about code have told. */
function untold(
  data: readonly DataFinding[],
  { findings, added, removed, renamed }: PropertyChanges,
  tellsEachKey: boolean,
): Finding[] {
  const isNewParameter = (key: string): boolean => findings.some(({ newParameter }) => newParameter === key);
  const aboutAny = (keys: readonly string[]) => (finding: DataFinding) =>
    finding.keys.length > 0 && finding.keys.every((key) => keys.includes(key));
  const ofRenames = renamed.flatMap((keys) =>
    data
      .filter(aboutAny(keys))
      .filter(({ witness }) => witness)
      .slice(0, 1),
  );
  const others = data.filter(
    (finding) => !aboutAny(renamed.flat())(finding) && !(finding.isLooser && aboutAny(removed)(finding)),
  );
  const worded = others.flatMap((finding): Finding | [] => {
    const [key] = finding.keys;
    if (finding.rule !== 'property-added' || finding.path.length > 1 || key === undefined) return finding;
    const getter = added.find((property) => property.key === key)?.accessors[0];
    return getter
      ? { ...finding, subject: key, text: phrase`${key} is a new property, with ${getter}` }
      : isNewParameter(key)
        ? []
        : finding;
  });
  const unnoticed =
    // Where undeclared members are dropped or can be read, a new property shows whatever has brought it.
    data.length > 0 && !tellsEachKey
      ? []
      : added
          .filter(({ key }) => !worded.some(({ subject }) => subject === key))
          .map(
            ({ key, accessors: [getter = key] }): Finding => ({
              impact: 'safe',
              rule: 'property-added',
              subject: key,
              text: phrase`${key} is a new property, with ${getter}`,
            }),
          );
  return [...ofRenames, ...worded, ...unnoticed];
}

function showsUndeclared({ graph, name }: LockedClass): boolean {
  return (graph.textAt(name, CLASS_PLACE, 'keeps') ?? graph.textAt(name, '#', 'others')) !== undefined;
}

/** A stricter rule for a class of parameters. Its operation tells which requests that rejects, if any. */
function asArgumentChange(finding: DataFinding): DataFinding {
  const text = phrase`${finding.text}, which matters to code that makes the model`;
  return { ...finding, impact: 'needs-review', text, witness: undefined, concern: 'making', isAboutParameters: true };
}

/** A rule in another class's lines is one cause wherever it is used. Otherwise, the same words are. */
function causeOf(model: string, finding: Finding & Partial<DataFinding>): string {
  const { rule, impact, text, owner, edit, isAboutWhole } = finding;
  if (owner && owner !== model) return JSON.stringify([rule, impact, owner, edit]);
  // These words do not say enough to tell one class's cause from another's.
  const isOwn = /^(case-|deprecated)/.test(rule) || (isAboutWhole && !/^required-/.test(rule));
  return JSON.stringify([rule, impact, text, isOwn ? model : '']);
}

/** What the operations mean for the findings about a class. */
export interface Judge {
  /** Gives a finding the impact that it has for the target's role. */
  weigh(finding: Finding, model: string): Finding;
  isInRequests(model: string): boolean;
}

/** Compares the classes of two lock files. Each change to the rules is told at the nearest class that can read a document. */
export class ModelComparison {
  private readonly before: LockGraph;
  private readonly after: LockGraph;
  private readonly formerNames: ReadonlyMap<string, string>;
  /** By their new names: the classes whose lines differ, and those of them whose rules do. */
  private readonly changed: readonly string[];
  private readonly ruleChanged: readonly string[];
  private readonly touched: ReadonlySet<string>;
  /** The values, as JSON, of each enum that has gained some. */
  private readonly newCases: ReadonlyMap<string, readonly string[]>;

  /** The classes that are known to accept more, or are not proved not to. */
  private readonly loosened = new Set<string>();
  private readonly judge: Judge;

  constructor(before: LockGraph, after: LockGraph, judge: Judge) {
    this.judge = judge;
    this.before = before;
    this.after = after;
    const differing = [...after.sections].flatMap(([name, text]) =>
      isClassSection(name) && before.sections.get(name) !== text ? name : [],
    );
    for (const [old, now] of findRenames(before, after, differing)) before.renames.set(old, now);
    this.formerNames = new Map([...before.renames].map(([old, now]) => [now, old]));
    this.changed = differing;
    const casesOf = (graph: LockGraph, name: string): string[] =>
      [...graph.factsOf(name).values()].flatMap((facts) => facts.get('case') ?? []);
    const enums = differing.filter((name) => after.isEnum(name) && before.isEnum(this.formerName(name)));
    this.newCases = new Map(
      enums.flatMap((name) => {
        const old = new Set(casesOf(before, this.formerName(name)));
        const gained = casesOf(after, name).filter((value) => !old.has(value));
        return gained.length > 0 ? [[name, gained] as const] : [];
      }),
    );
    this.ruleChanged = differing.filter((name) => before.ruleLines(this.formerName(name)) !== after.ruleLines(name));
    this.touched = new Set(this.ruleChanged.length > 0 ? after.reaching(this.ruleChanged) : []);
  }

  /** For a comparison of schemas that stand outside the classes, or in the class `own`. */
  surroundings(own?: string): Surroundings {
    return {
      isUntouched: (name) => !this.touched.has(name) && isClassSection(name) && this.after.sections.has(name),
      isReportedApart: (name) => name !== own && this.canRead(name),
    };
  }

  findings(): ModelFinding[] {
    const { before, after } = this;
    const contrary = [...this.touched].filter((name) => MAY_BE_CONTRARY.test(after.sections.get(name) ?? ''));
    const subjects = new Set(
      reachable([...this.ruleChanged, ...contrary], (name) => (this.canRead(name) ? [] : after.usersOf(name))).filter(
        (name) => this.canRead(name),
      ),
    );
    const gone = [...before.sections.keys()].filter(
      (name) =>
        this.isLostAlias(name) ||
        (before.isPublic(name) && !before.renames.has(name) && (!after.isPublic(name) || this.formerNames.has(name))),
    );
    const outermost = (name: string, names: readonly string[]): string =>
      names.find((other) => name.startsWith(`${other}_`)) ?? name;
    const all = unique([...this.changed, ...subjects])
      .filter((name) => after.isPublic(name))
      .sort(compareText);
    const fresh = all.filter((name) => !this.isKept(name));
    const kept = all.filter((name) => this.isKept(name)).flatMap((name) => this.findingsOf(name, subjects.has(name)));
    return [
      ...gone.map(
        (model): ModelFinding => ({
          model,
          cause: `gone ${outermost(model, gone)}`,
          impact: 'breaks-code',
          rule: 'class-removed',
          text: phrase`the class is gone`,
        }),
      ),
      ...fresh.map(
        (model): ModelFinding => ({
          model,
          cause: `new ${outermost(model, fresh)}`,
          impact: 'safe',
          rule: 'class-added',
          text: phrase`new class`,
        }),
      ),
      ...this.withoutSideEffects([...this.withoutVainOverlaps(kept), ...this.behaviourFindings()]),
    ];
  }

  private isLostAlias(name: string): boolean {
    const was = this.before.aliasOf(name);
    return was !== undefined && (this.after.aliasOf(name) ?? name) !== (this.before.renames.get(was) ?? was);
  }

  private placed(found: Finding, model: string): ModelFinding {
    const finding = this.judge.weigh(found, model);
    return { ...finding, model, formerModel: this.formerNames.get(model), cause: causeOf(model, finding) };
  }

  private versionsOf(name: string): [LockedClass, LockedClass] {
    return [
      { graph: this.before, name: this.formerName(name) },
      { graph: this.after, name },
    ];
  }

  /** It must follow the comparison of the rules, since a looser schema can draw values to another class. */
  private behaviourFindings(): ModelFinding[] {
    if (!this.before.hasBehaviour) return [];
    const found = behaviourFindings({
      before: this.before,
      after: this.after,
      changed: this.changed,
      loosened: [...this.loosened, ...this.ruleChanged.filter((name) => !this.canRead(name))],
      versionsOf: (name) => this.versionsOf(name),
      isKept: (name) => this.isKept(name),
      isUntouched: this.surroundings().isUntouched,
      isInRequests: this.judge.isInRequests,
    });
    return found.map(([model, finding]) => this.placed(finding, model));
  }

  private withoutSideEffects(findings: readonly ModelFinding[]): ModelFinding[] {
    if (!findings.some(({ isSideEffect }) => isSideEffect)) return [...findings];
    const causes = findings.filter(
      ({ concern, impact, rule, isAboutParameters }) =>
        impact !== 'safe' &&
        (concern === 'data' || isAboutParameters || rule === 'too-complex' || rule === 'case-removed'),
    );
    const explained = new Set(this.after.reaching(causes.map(({ model }) => model)));
    return findings.filter(
      ({ isSideEffect, model }) => !isSideEffect || (this.before.hasBehaviour && !explained.has(model)),
    );
  }

  /** A choice that is as it was can only come to overlap if something in it has become looser. */
  private withoutVainOverlaps(findings: readonly ModelFinding[]): ModelFinding[] {
    if (this.newCases.size > 0 || !findings.some(({ rule }) => rule === 'branches-overlap')) return [...findings];
    const looser = findings.flatMap(({ model, isLooser, rule }) => (isLooser || rule === 'too-complex' ? model : []));
    const suspects = new Set([
      ...this.after.reaching([...looser, ...this.ruleChanged.filter((name) => !this.canRead(name))]),
      ...this.ruleChanged,
    ]);
    return findings.filter(
      ({ rule, witness, model }) => rule !== 'branches-overlap' || witness !== undefined || suspects.has(model),
    );
  }

  /** Empty for a new class that has the name which another gave up. */
  private formerName(name: string): string {
    return this.formerNames.get(name) ?? (this.before.renames.has(name) ? '' : name);
  }

  private isKept(name: string): boolean {
    return this.after.isPublic(name) && this.before.isPublic(this.formerName(name));
  }

  /** An enum has `fromJson` only if it is a root. */
  private canRead(name: string): boolean {
    return this.isKept(name) && (!this.after.isEnum(name) || this.after.textAt(name, '#', 'method') !== undefined);
  }

  /** A new case of an enum has its own entry. */
  private isToldByEnum(model: string, { rule, path, values }: DataFinding): boolean {
    if (rule !== 'value-added' || values.length === 0) return false;
    const cases = classesAt(this.after, model, path).flatMap((name) => this.newCases.get(name) ?? []);
    return lacking(values, cases).length === 0;
  }

  private findingsOf(model: string, comparesRules: boolean): ModelFinding[] {
    const formerModel = this.formerNames.get(model);
    const [before, after] = this.versionsOf(model);
    const found = comparesRules
      ? dataChanges(this.before.schemaOf(before.name), this.after.schemaOf(model), this.surroundings(model))
      : [];
    if (found.some(({ isLooser, isReplaced, rule }) => isLooser || isReplaced || rule === 'too-complex'))
      this.loosened.add(model);
    const isText = this.before.hasBehaviour && this.after.textAt(model, CLASS_PLACE, 'location') !== undefined;
    const data = found
      .filter((finding) => !this.isToldByEnum(model, finding))
      .map((finding) => (isText && finding.concern === 'data' ? asArgumentChange(finding) : finding));
    const properties = propertyChanges(before, after);
    const findings = [
      ...classChanges(before, after),
      ...properties.findings,
      ...untold(data, properties, showsUndeclared(before)),
    ];
    const keepsName = formerModel !== undefined && this.after.aliasOf(formerModel) === model;
    const renamed: ModelFinding[] =
      formerModel === undefined
        ? []
        : [
            {
              model,
              formerModel,
              impact: keepsName ? 'needs-review' : 'breaks-code',
              rule: 'class-renamed',
              cause: `${keepsName ? 'aliased' : 'renamed'} ${[...this.formerNames].find(([now, old]) => model.startsWith(`${now}_`) && formerModel === old + model.slice(now.length) && !now.includes('_'))?.[0] ?? model}`,
              text: keepsName
                ? phrase`a new name for ${formerModel.replaceAll('/', '\\')}, which still works, though it is no longer the name that an object tells`
                : phrase`the class ${formerModel.replaceAll('/', '\\')} is renamed to ${model.replaceAll('/', '\\')}`,
            },
          ];
    return [...renamed, ...findings.map((finding) => this.placed(finding, model))];
  }
}
