import { groupBy, isList, isThing, Measure, Term, Unknown } from '../../engine/index.js';
import type { RuleFinding, RuleOutcome, Thing, Value } from '../../engine/index.js';
import type { DerivedThing } from '../ifc/dataset.js';
import { Instance } from '../ifc/instance.js';
import type { OfModel } from '../ifc/plugin/model.js';
import { cached } from '../ifc/view/cache.js';
import { storeyOf, typeOf } from '../ifc/view/index.js';
import type { ElementReference, Finding, RuleReport, RuleVariant } from './types.js';

export type Refer = (instance: Instance) => ElementReference;

export function ruleReport(outcome: RuleOutcome, refer: Refer): RuleReport {
  const { rule, status, checked, findings, unevaluated, variants } = outcome;
  const { id, ruleset, description, severity, refs } = rule;
  const reasons = [...groupBy(unevaluated, (entry) => entry.reason)].map(([, entries]) => ({
    reason: rule.phrasebook.words(entries[0].phrase),
    count: entries.length,
    elements: [...new Set(entries.flatMap((entry) => elementsOf(entry.thing)))].map(refer),
  }));
  return {
    id,
    ruleset,
    description,
    severity,
    status,
    checked,
    failed: findings.length,
    notEvaluated: unevaluated.length,
    refs,
    reasons,
    ...(variants && { variants: variants.map(variantReport) }),
  };
}

function variantReport({ rule, status, checked, findings, unevaluated }: RuleOutcome): RuleVariant {
  const rulesets = rule.heads.map(({ name }) => name);
  return {
    rulesets,
    severity: rule.severity,
    status,
    checked,
    failed: findings.length,
    notEvaluated: unevaluated.length,
  };
}

export function findingReport(rule: string, finding: RuleFinding, refer: Refer): Finding {
  const { severity, message, fix, subject, related } = finding;
  const derived: Partial<DerivedThing & OfModel> = subject instanceof Instance ? {} : (subject ?? {});
  const elements = related.length > 0 ? [...new Set([subject, ...related].flatMap(elementsOf))] : elementsOf(subject);
  const first = elements.at(0);
  const isCollective = elements.length > 1 && (derived.isCollective ?? elementsOf(subject).length === 0);
  const needsFile = !first && refer === federatedReference && derived.className !== 'model';
  const ruleData = Object.entries(finding.data).map(([name, value]): [string, unknown] => [name, toJson(value)]);
  return {
    rule,
    severity,
    message,
    fix,
    ...(needsFile && { file: derived.model?.file }),
    line: derived.line ?? first?.line,
    group: finding.group ?? derived.group ?? (first && (typeOf(first)?.text('Name') || first.className)),
    elements: elements.map(refer),
    ...(isCollective && { collective: true }),
    data: { ...derived.data, ...Object.fromEntries(ruleData) },
    ...(finding.rulesets && { rulesets: finding.rulesets }),
  };
}

export function elementsOf(thing: Thing | undefined): readonly Instance[] {
  return thing instanceof Instance ? [thing] : ((thing as Partial<DerivedThing> | undefined)?.elements ?? []);
}

export const elementReference = cached((instance: Instance): ElementReference => {
  return {
    id: instance.id,
    globalId: instance.text('GlobalId') ?? null,
    type: instance.className,
    name: instance.text('Name') ?? null,
    storey: instance.isA('IfcProduct') ? storeyOf(instance)?.text('Name') : undefined,
  };
});

export const federatedReference: Refer = (instance) => ({ ...elementReference(instance), file: instance.model.file });

function toJson(value: Value): unknown {
  if (value === undefined || value instanceof Unknown) return null;
  if (value instanceof Measure) return value.si;
  if (value instanceof Term) return String(value);
  if (value instanceof Instance) return elementReference(value);
  if (isList(value)) return value.map(toJson);
  return isThing(value) ? value.label : value;
}
