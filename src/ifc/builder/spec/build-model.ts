import { SCHEMA_VERSIONS } from '../../schema/index.js';
import { IfcBuilder, type Relationship } from '../builder.js';
import { LENGTH_UNITS, type LengthUnit, type SpatialStructure } from '../project.js';
import type { Handle } from '../values.js';
import { writeAttributes, writeDefaults, writeProperties } from './properties.js';
import { Elements, isKeyword, type Element } from './elements.js';
import { placeSite, writeGeometry } from './geometry.js';
import { Input } from './input.js';
import { writeMaterials } from './materials.js';

const MODEL_KEYS = ['schema', 'lengthUnit', 'bare', 'elements', 'step', 'header', 'placement'];

/** Leaves the numbers below it to the lines under `step`. */
const FIRST_ID = 1000;

/** Attributes come last, so that one given by name overrides whatever the other keys imply. */
const WRITERS = [
  writeDefaults,
  writeGeometry,
  writeRelations,
  writeProperties,
  writeMaterials,
  writeClassifications,
  writeAttributes,
];

/**
 * The IFC text of a described model: one element, a list of elements, or a ModelSpec.
 * Elements without a class get `defaultClass`. Throws SpecError.
 */
export function buildModel(spec: unknown, defaultClass?: string): string {
  const root = new Input(spec);
  if (!root.isMap && !Array.isArray(spec)) root.expected('an element, a list of elements or a model');
  const isModel = MODEL_KEYS.some((key) => root.has(key));
  const model = isModel ? checkedModel(root) : new Input({});
  const builder = new IfcBuilder({
    schema: model.get('schema').oneOf(SCHEMA_VERSIONS),
    lengthUnit: model.get('lengthUnit').oneOf(Object.keys(LENGTH_UNITS) as LengthUnit[]),
    bare: model.get('bare').flag(false),
    header: model.get('header').given ? linesOf(model.get('header')) : undefined,
    firstId: FIRST_ID,
  });
  if (model.get('placement').given) placeSite(builder, model.get('placement'));

  const elements = new Elements(builder);
  for (const input of (isModel ? model.get('elements') : root).items()) elements.declare(input, defaultClass, true);
  for (const element of elements.all) WRITERS.forEach((write) => write(elements, element));
  for (const line of linesOf(model.get('step'))) builder.appendRaw(line);
  return builder.toString();
}

function checkedModel(root: Input): Input {
  const stray = root.keys().find((key) => isKeyword(key) || /^[A-Z]/.test(key));
  if (stray) root.get(stray).fail(`"${stray}" describes an element, so it belongs in the list under "elements".`);
  return root.allowOnly(MODEL_KEYS);
}

const linesOf = (input: Input): string[] => input.items().map((line) => line.text().trimEnd());

function writeClassifications({ builder }: Elements, { input, handle }: Element): void {
  for (const item of input.get('classification').items()) {
    item.blame(() => attach(builder, addReference(builder, item), handle));
  }
}

function addReference(builder: IfcBuilder, input: Input): Handle {
  input.allowOnly(['system', 'code', 'name']);
  const system = input.get('system').optionalText();
  const addSystem = (): Handle => builder.add('IfcClassification', { Name: system, Source: system, Edition: '1' });
  return builder.add('IfcClassificationReference', {
    [builder.schema.version === 'IFC2X3' ? 'ItemReference' : 'Identification']: input.get('code').optionalText(),
    Name: input.get('name').optionalText(),
    ReferencedSource: system === undefined ? null : builder.once(`classification ${system}`, addSystem),
  });
}

function attach(builder: IfcBuilder, reference: Handle, owner: Handle): void {
  if (owner.entity.isA('IfcRoot')) {
    builder.relate('IfcRelAssociatesClassification', reference, owner);
  } else if (builder.schema.version === 'IFC2X3') {
    builder.add('IfcMaterialClassificationRelationship', {
      MaterialClassifications: reference,
      ClassifiedMaterial: owner,
    });
  } else {
    builder.add('IfcExternalReferenceRelationship', { RelatingReference: reference, RelatedResourceObjects: owner });
  }
}

/** Where an element goes unless it says otherwise. The first class that fits counts. */
const HOMES: readonly (readonly [className: string, home: keyof SpatialStructure | undefined])[] = [
  ['IfcSite', 'project'],
  ['IfcBuildingStorey', 'building'],
  ['IfcSpace', 'storey'],
  ['IfcSpatialStructureElement', 'site'],
  ['IfcExternalSpatialElement', 'site'],
  ['IfcFeatureElement', undefined],
  ['IfcElement', 'storey'],
];

function writeRelations(elements: Elements, element: Element): void {
  const { builder } = elements;
  const { input, handle } = element;
  const each = (key: string, link: (other: Handle) => void): void => {
    for (const item of input.get(key).items()) item.blame(() => link(elements.resolve(item)));
  };
  const relate = (key: string, relationship: Relationship): void =>
    each(key, (other) => builder.relate(relationship, other, handle));

  if (element.predefined && (input.has('in') || input.has('partOf'))) builder.unrelate('IfcRelAggregates', handle);
  const home = defaultHome(elements, element);
  if (home) builder.relate(containment(handle), home, handle);
  relate('in', containment(handle));
  relate('partOf', 'IfcRelAggregates');
  relate('referencedIn', 'IfcRelReferencedInSpatialStructure');
  relate('type', 'IfcRelDefinesByType');
  relate('groups', 'IfcRelAssignsToGroup');
  each('voids', (host) =>
    builder.add('IfcRelVoidsElement', { RelatingBuildingElement: host, RelatedOpeningElement: handle }),
  );
  each('fills', (opening) =>
    builder.add('IfcRelFillsElement', { RelatingOpeningElement: opening, RelatedBuildingElement: handle }),
  );
}

function containment({ entity }: Handle): Relationship {
  const spatial = entity.isA('IfcSpatialStructureElement') || entity.isA('IfcSpatialElement');
  return spatial ? 'IfcRelAggregates' : 'IfcRelContainedInSpatialStructure';
}

function defaultHome({ builder }: Elements, { input, handle, predefined }: Element): Handle | undefined {
  const detached = input.has('partOf') && (input.get('partOf').given || containment(handle) === 'IfcRelAggregates');
  if (predefined || detached || input.has('in')) return undefined;
  const home = HOMES.find(([className]) => handle.entity.isA(className))?.[1];
  return home && builder.structure?.[home];
}
