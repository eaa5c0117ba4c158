import { parse } from 'node:path';
import {
  asPhrase,
  childOf,
  joined,
  phrase,
  textOf,
  withPhrases,
  type Phrase,
  type Source,
  type Text,
  type XmlElement,
} from '../../../public/core.js';
import { IdsDocument, RESAVE } from '../read/document.js';
import { IFC_VERSIONS, INFO } from '../read/grammar.js';
import { oneOrAll, readRestriction } from '../read/restriction.js';
import { verifyStructure } from '../read/verify.js';
import { coverOf } from './classes.js';
import { Draft, slugOf, unused } from './draft.js';
import { asText, FACETS, type Facet } from './facets.js';

export interface Translation {
  readonly source: Source;
  /** What the IDS says for people only, by the ruleset or rule that it belongs above. */
  readonly comments: ReadonlyMap<unknown, string>;
}

/** Reads IDS 1.0 as an ordinary ruleset, or throws a RulesetError. Its name, which starts each id, is none of `takenNames`. */
export function translate(text: string, file: string, takenNames: readonly string[] = []): Translation {
  const document = new IdsDocument(text, file);
  verifyStructure(document);
  const [info, specifications] = document.root.children;
  const draft = new Draft(unused(slugOf(parse(file).name, 'ids'), new Set(takenNames)), document);
  for (const specification of specifications.children) addSpecification(specification, draft);
  document.throwIfRefused();

  const { name, facts, conditions, rules, comments } = draft;
  const told = (key: string): string => tidy(textOf(info, key));
  const description = [told('title'), told('description')].filter(Boolean).join(': ');
  const ruleset = {
    format: 1,
    name,
    ...(description && { description }),
    ...(told('version') && { version: told('version') }),
    ...(Object.keys(facts).length > 0 && { facts }),
    conditions,
    rules,
  };
  const remarks = INFO.filter((key) => told(key) && !(key in ruleset)).map((key) => `${key}: ${told(key)}`);
  comments.set(
    ruleset,
    [`Converted from ${tidy(parse(file).base)}. docs/ids.md explains its facts and tests.`, ...remarks].join('\n'),
  );
  return { source: draft.sourceOf(ruleset), comments };
}

type Cardinality = 'required' | 'optional' | 'prohibited';

const USAGES = new Map<string, Cardinality>([
  ['1 unbounded', 'required'],
  ['0 unbounded', 'optional'],
  ['0 0', 'prohibited'],
]);

/** A rule's description, from the name of the specification and what its author says that it is for. */
type Describe = (name: Text, demand: Phrase, purpose: string) => Phrase;

const DESCRIPTIONS = {
  required: (name, facet, purpose) => phrase`${name}: each must have ${facet}.${purpose}`,
  optional: (name, facet, purpose) => phrase`${name}: each may only have ${facet}, if any.${purpose}`,
  prohibited: (name, facet, purpose) => phrase`${name}: each must not have ${facet}.${purpose}`,
  none: (name, scope, purpose) => phrase`${name}: nothing may have ${scope}.${purpose}`,
  some: (name, scope, purpose) => phrase`${name}: the model must have something with ${scope}.${purpose}`,
  any: (name, scope, purpose) =>
    phrase`${name}: the model may have something with ${scope}; this rule only counts them.${purpose}`,
} satisfies Record<string, Describe>;

const tidy = (text: string | undefined): string => text?.replace(/\s+/g, ' ').trim() ?? '';

function usageOf(applicability: XmlElement, document: IdsDocument): Cardinality {
  const { minOccurs = '1', maxOccurs = 'unbounded' } = applicability.attributes;
  const usage = USAGES.get(`${tidy(minOccurs)} ${tidy(maxOccurs)}`);
  if (usage) return usage;
  const choices = '1 and unbounded (required), 0 and unbounded (optional), or 0 and 0 (prohibited)';
  document.refuse(applicability, `IDS gives these counts no meaning. Set minOccurs and maxOccurs to ${choices}.`);
  return 'required';
}

function verify(specification: XmlElement, usage: Cardinality, document: IdsDocument): void {
  const [applicability, requirements] = specification.children;
  for (const version of tidy(specification.attributes.ifcVersion).split(' ')) {
    if (version === '' || IFC_VERSIONS.includes(version)) continue;
    const advice = `Write ${IFC_VERSIONS.join(', ')} or several, with spaces between.${version === 'IFC4X3' ? ` Drafts wrote IFC4X3. ${RESAVE}` : ''}`;
    document.refuse(specification, `IDS 1.0 has no ifcVersion "${version}". ${advice}`);
  }
  if (applicability.children.length === 0) {
    document.refuse(
      applicability,
      'This does not say what the specification applies to. Add a facet, such as <entity>.',
    );
  }
  if (usage === 'prohibited' && requirements?.children.length) {
    const advice = 'Remove them, or set maxOccurs="unbounded" on <applicability>.';
    document.refuse(requirements, `A prohibited specification cannot have requirements. ${advice}`);
  }
  // Selecting by a class in another case is harmless, but the standard says that nothing can meet such a requirement.
  for (const entity of requirements?.children.filter(({ name }) => name === 'entity') ?? []) {
    const { element, values } = readRestriction(entity.children[0], document);
    const wrong = values.find((name) => name !== name.toUpperCase());
    if (wrong) document.refuse(element, `IDS writes classes in upper case. Write "${wrong.toUpperCase()}".`);
  }
}

/** Without an entity facet, a specification looks at whatever can have its facets. */
function classesFor(elements: readonly XmlElement[], facets: readonly Facet[]): readonly string[] {
  if (elements[0]?.name === 'entity' || elements.every(({ name }) => name === 'attribute'))
    return facets[0]?.classes ?? [];
  if (elements.some(({ name }) => name === 'material' || name === 'partOf')) return ['IfcObjectDefinition'];
  return ['IfcObjectDefinition', 'IfcMaterialDefinition', 'IfcProfileDef'];
}

/** Adds one rule for each requirement, and one for the demand that such elements do or do not exist. */
function addSpecification(specification: XmlElement, draft: Draft): void {
  const { document } = draft;
  const { attributes } = specification;
  const [applicability] = specification.children;
  const requirements = childOf(specification, 'requirements');
  const usage = usageOf(applicability, document);
  verify(specification, usage, document);

  let named: readonly string[] | undefined;
  const facetOf = (element: XmlElement): Facet => {
    const facet = FACETS[element.name](element, document, named);
    if (element === childOf(applicability, 'entity')) named = facet.classes;
    Object.assign(draft.facts, facet.facts);
    return facet;
  };
  const filters = applicability.children.map(facetOf);
  const classes = coverOf(classesFor(applicability.children, filters));
  const id = draft.newId(draft.name, slugOf(tidy(attributes.identifier) || tidy(attributes.name), 'specification'));
  const conditions = filters.flatMap(({ required }, index) =>
    required.require.map((condition) => draft.from(applicability.children[index], condition)),
  );
  const applies = draft.nameCondition(id, draft.from(applicability, conditions));
  const scope = asPhrase(
    'demand',
    joined(
      filters.map(({ words }) => words),
      'and',
    ),
  );

  const first = draft.rules.length;
  const add = (
    element: XmlElement,
    ruleId: string,
    [kind, demand]: [keyof typeof DESCRIPTIONS, Phrase],
    body: { message?: Phrase; [key: string]: unknown },
  ): void => {
    const purpose = tidy(attributes.description) || tidy(requirements?.attributes.description);
    const description = DESCRIPTIONS[kind](
      tidy(attributes.name) || phrase`Specification`,
      demand,
      purpose && ` ${purpose}`,
    );
    const refs = [...new Set([attributes.identifier, element.attributes.uri].map(tidy))].filter(Boolean);
    const fix = [...new Set([element.attributes.instructions, attributes.instructions].map(tidy))].join(' ').trim();
    const texts = { ...(fix && { fix: asText(fix) }), ...(refs.length > 0 && { refs }) };
    draft.rules.push(draft.from(element, withPhrases({ id: ruleId, description, ...body, ...texts })));
  };

  if (usage === 'prohibited') {
    const message = phrase`nothing may have ${asText(scope)}`;
    add(specification, id, ['none', scope], { find: oneOrAll(classes), when: applies, message });
  } else if (usage === 'required') {
    const searches = classes.map((className) => ({ some: className, where: applies }));
    add(specification, id, ['some', scope], {
      for: 'model',
      require: searches.length === 1 ? searches[0] : { any: searches },
      message: phrase`nothing in the model has ${asText(scope)}, but at least one is required`,
    });
  } else if (!requirements?.children.length) {
    const body = { for: oneOrAll(classes), when: applies, require: applies };
    add(specification, id, ['any', scope], body);
  }
  for (const element of requirements?.children ?? []) {
    const facet = facetOf(element);
    const cardinality = (element.attributes.cardinality ?? 'required') as Cardinality;
    const { when = [], require, message } = facet[cardinality] ?? facet.required;
    add(element, draft.newId(id, slugOf(facet.name, element.name)), [cardinality, asPhrase('demand', facet.words)], {
      for: oneOrAll(classes),
      when: oneOrAll([applies, ...when]),
      require: oneOrAll(require),
      ...(message && { message }),
    });
  }
  const remarks = [
    `${tidy(attributes.name)} (${usage}; written for ${tidy(attributes.ifcVersion)}; line ${specification.line} of the IDS)`,
    tidy(attributes.description) && tidy(requirements?.attributes.description),
  ];
  draft.comments.set(draft.rules[first], remarks.filter(Boolean).join('\n'));
}
