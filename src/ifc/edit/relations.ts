import { phrase, term } from '../../../engine/index.js';
import type { Draft } from './draft.js';
import { leave } from './remove.js';
import { EditError, type Outcome, type Target } from './types.js';

interface Relation {
  readonly className: string;
  readonly relating: string;
  readonly related: string;
  readonly what: string;
  /** The related thing has at most one such relation, so a new one takes the place of the old. */
  readonly isExclusive?: boolean;
  /** Some schemas allow the relating thing only one such relationship, so the modeller's is extended. */
  readonly isSingle?: boolean;
}

const SPATIAL = { relating: 'RelatingStructure', related: 'RelatedElements' };

const RELATIONS = {
  aggregates: {
    className: 'IfcRelAggregates',
    relating: 'RelatingObject',
    related: 'RelatedObjects',
    what: 'aggregation',
    isExclusive: true,
    isSingle: true,
  },
  contains: {
    className: 'IfcRelContainedInSpatialStructure',
    ...SPATIAL,
    what: 'spatial containment',
    isExclusive: true,
  },
  references: { className: 'IfcRelReferencedInSpatialStructure', ...SPATIAL, what: 'spatial reference' },
  fills: {
    className: 'IfcRelFillsElement',
    relating: 'RelatingOpeningElement',
    related: 'RelatedBuildingElement',
    what: 'filling relation',
    isExclusive: true,
  },
  voids: {
    className: 'IfcRelVoidsElement',
    relating: 'RelatingBuildingElement',
    related: 'RelatedOpeningElement',
    what: 'voiding relation',
    isExclusive: true,
  },
  groups: {
    className: 'IfcRelAssignsToGroup',
    relating: 'RelatingGroup',
    related: 'RelatedObjects',
    what: 'group membership',
    isSingle: true,
  },
} satisfies Record<string, Relation>;

export type RelationKind = keyof typeof RELATIONS;

const linksOf = (draft: Draft, { className, related }: Relation, target: Target): Target[] =>
  draft.referrers(target, className, related);

/** What a new relation of this kind would take the related thing away from. */
export function rivalsOf(draft: Draft, kind: RelationKind, relating: Target, related: Target): Target[] {
  const relation: Relation = RELATIONS[kind];
  const links = relation.isExclusive ? linksOf(draft, relation, related) : [];
  return links.flatMap((link) => draft.many(link, relation.relating)).filter((other) => other !== relating);
}

export function relate(draft: Draft, kind: RelationKind, relating: Target, related: Target, origin: string): Outcome {
  const relation: Relation = RELATIONS[kind];
  const { className } = relation;
  const present = linksOf(draft, relation, related);
  if (present.some((link) => draft.many(link, relation.relating).includes(relating))) return 'kept';
  const entity = draft.concrete(className);
  const attributes = { Description: origin, [relation.relating]: relating, [relation.related]: related };
  // Encoding checks the classes of both ends, before anything changes.
  draft.encode(entity, attributes);
  refuseNonsense(draft, kind, relating, related);

  const replaced = relation.isExclusive ? present : [];
  for (const link of replaced) leave(draft, link, relation.related, related);
  const isList = entity.attribute(relation.related)?.type.kind === 'aggregate';
  const open = (isList ? draft.referrers(relating, className, relation.relating) : []).find(
    (link) => draft.entityOf(link) === entity && (relation.isSingle || draft.raw(link, 'Description') === origin),
  );
  if (open)
    draft.setList(
      open,
      relation.related,
      [...draft.many(open, relation.related), related].map(({ id }) => id),
    );
  else draft.add(className, attributes, `${draft.identity(relating)} ${draft.identity(related)}`);
  const effect = replaced.length > 0 ? 'replaced' : 'added';
  draft.note(related, { what: relation.what, detail: relating.label, origin, effect });
  return effect;
}

/** Returns whether there was such a relation. */
export function unrelate(
  draft: Draft,
  kind: RelationKind,
  relating: Target,
  related: Target,
  origin?: string,
): boolean {
  const relation: Relation = RELATIONS[kind];
  const links = linksOf(draft, relation, related).filter((link) =>
    draft.many(link, relation.relating).includes(relating),
  );
  if (links.length === 0) return false;
  const demands = (target: Target, attribute: string): boolean =>
    draft
      .entityOf(target)
      .inverses.some((one) => one.min > 0 && one.entity === relation.className && one.attribute === attribute);
  const isLast = links.every((link) => draft.many(link, relation.related).length === 1);
  if (demands(related, relation.related) || (isLast && demands(relating, relation.relating))) {
    throw new EditError(phrase`${draft.model.schema.version} demands this ${term(relation.what)}`);
  }
  for (const link of links) leave(draft, link, relation.related, related);
  if (origin !== undefined)
    draft.note(related, { what: relation.what, detail: relating.label, origin, effect: 'removed' });
  return true;
}

function refuseNonsense(draft: Draft, kind: RelationKind, relating: Target, related: Target): void {
  if (relating === related) throw new EditError(phrase`nothing can be related to itself`);
  if ((kind === 'contains' || kind === 'references') && draft.isA(related, 'IfcSpatialStructureElement')) {
    throw new EditError(phrase`spatial elements are aggregated, not contained or referenced`);
  }
  if (kind !== 'aggregates') return;
  if (draft.model.schema.version === 'IFC2X3' && draft.referrers(related, 'IfcRelNests', 'RelatedObjects').length > 0) {
    throw new EditError(phrase`IFC2X3 does not allow a nested object to be aggregated too`);
  }
  const wholes = new Set([relating]);
  for (const whole of wholes) {
    for (const link of linksOf(draft, RELATIONS.aggregates, whole)) {
      for (const above of draft.many(link, 'RelatingObject')) wholes.add(above);
    }
  }
  if (wholes.has(related)) throw new EditError(phrase`it would become a part of itself`);
}
