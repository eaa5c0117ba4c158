import {
  allClassNames,
  asPhrase,
  childOf,
  definitionsOf,
  inEnglish,
  joined,
  phrase,
  suggest,
  type ExpressType,
  type Phrase,
  type Text,
  type XmlElement,
} from '../../../public/core.js';
import { dataTypesNamed } from '../data-types.js';
import type { IdsDocument } from '../read/document.js';
import { RELATIONS } from '../read/grammar.js';
import { admits, nameOptions, oneOrAll, readRestriction, safePattern, type Restriction } from '../read/restriction.js';
import { classesIn } from './classes.js';
import { inWords, listed, testsFor, type Tests } from './values.js';

export interface Facet extends Demands {
  /** For the rule's id. */
  readonly name: string;
  /** Completes "must have". */
  readonly words: Phrase;
  /** The classes that can have it, where it narrows them. */
  readonly classes?: readonly string[];
  /** Named facts that its messages read. */
  readonly facts?: Readonly<Record<string, unknown>>;
}

/** `classes` are those that the specification applies to, where it names them. */
type Translate = (element: XmlElement, document: IdsDocument, classes?: readonly string[]) => Facet;

/** Braces in a message would be placeholders. */
export const asText = <T extends Text>(text: T): T =>
  JSON.parse(JSON.stringify(text), (_, part: unknown) =>
    typeof part === 'string' ? part.replace(/[{}]/g, '$&$&') : part,
  ) as T;

const part = (element: XmlElement, name: string, document: IdsDocument): Restriction =>
  readRestriction(childOf(element, name) ?? element, document);

const valueTests = (element: XmlElement, name: string, types: readonly ExpressType[], document: IdsDocument): Tests =>
  childOf(element, name) ? testsFor(part(element, name, document), types, document) : {};

const namesIn = (options: Condition): Phrase => listed(Object.values(options)[0]);
const nameIn = (options: Condition): string => inEnglish(namesIn(options));

const entity: Translate = (element, document) => {
  const name = part(element, 'name', document);
  const classes = classesIn(name, document);
  const names = classes.map((className) => className.toUpperCase());
  // A pattern for a whole family reads better than its hundreds of classes.
  const keepsPattern = names.length > 8 && name.patterns.length > 0 && name.values.length + name.lengths.length === 0;
  const test = keepsPattern
    ? { xsdPattern: oneOrAll(name.patterns.map(safePattern)) }
    : { [names.length === 1 ? 'equals' : 'oneOf']: oneOrAll(names) };
  const kinds = valueTests(element, 'predefinedType', [], document);
  const hasKinds = childOf(element, 'predefinedType') !== undefined;
  const ofClass = keepsPattern
    ? phrase`a class matching ${listed(name.patterns)}`
    : phrase`the class ${listed(classes)}`;
  return {
    name: hasKinds ? 'predefined-type' : 'class',
    words: hasKinds ? joined([ofClass, inWords(phrase`a predefined type`, kinds)], 'and') : ofClass,
    classes,
    required: {
      require: [
        { fact: 'entityName', ...test },
        ...(hasKinds ? [{ fact: 'predefinedTypes', exists: true, ...kinds }] : []),
      ],
    },
  };
};

const attribute: Translate = (element, document, applicable) => {
  const name = part(element, 'name', document);
  const options = nameOptions('name', name, document);
  const candidates = (applicable ?? allClassNames()).flatMap(definitionsOf);
  const owned = candidates.map((owner) => owner.attributes.filter((one) => admits(name, one.name)));
  const types = owned.flat().map(({ type }) => type);
  if (types.length === 0 && candidates.length > 0) {
    const known = new Set(candidates.flatMap((owner) => owner.attributes.map((one) => one.name)));
    const hint =
      suggest(nameIn(options), known) || ' IDS cannot check inverse or derived attributes; is it a property?';
    const owner = applicable ? inEnglish(listed(applicable)) : 'IFC';
    document.refuse(name.element, `${owner} has no attribute "${nameIn(options)}".${hint}`);
  }
  const tests = valueTests(element, 'value', types, document);
  return {
    name: nameIn(options),
    words: inWords(phrase`the attribute ${namesIn(options)}`, tests),
    classes: [...new Set(candidates.filter((_, index) => owned[index].length > 0).map((owner) => owner.name))],
    ...demands({ attributeValue: options.name ?? options }, tests, {
      given: { attributeValue: { ...options, accept: 'empty' } },
    }),
  };
};

function dataTypesOf(element: XmlElement, document: IdsDocument): ReturnType<typeof dataTypesNamed> {
  const { dataType } = element.attributes;
  const types = dataType === undefined ? [] : dataTypesNamed(dataType);
  if (dataType !== undefined && types.length === 0) {
    document.refuse(
      element,
      `No IFC version has a data type "${dataType}". Write it like IFCLABEL or IFCLENGTHMEASURE.`,
    );
  } else if (dataType !== dataType?.toUpperCase()) {
    document.refuse(element, `IDS writes data types in upper case. Write "${dataType?.toUpperCase()}".`);
  }
  return types;
}

const property: Translate = (element, document) => {
  const set = nameOptions('set', part(element, 'propertySet', document), document);
  const name = nameOptions('name', part(element, 'baseName', document), document);
  const types = dataTypesOf(element, document);
  const tests = { ...(types[0] && { hasDataType: types[0].name }), ...valueTests(element, 'value', types, document) };
  const isSimple =
    typeof set.set === 'string' && typeof name.name === 'string' && /^[^.]+$/.test(set.set) && name.name !== '';
  const place = isSimple ? `${nameIn(set)}.${nameIn(name)}` : phrase`${namesIn(name)} in ${namesIn(set)}`;
  const options = isSimple ? { name: place } : { ...set, ...name };
  return {
    name: nameIn(name),
    words: inWords(phrase`the property ${place}`, tests),
    ...demands({ propertyValue: isSimple ? place : options }, tests, {
      given: { propertyValue: { ...options, accept: 'empty' } },
      any: { propertyValue: { ...options, accept: 'unset' } },
    }),
  };
};

const classification: Translate = (element, document) => {
  const options = nameOptions('system', part(element, 'system', document), document);
  const tests = valueTests(element, 'value', [], document);
  const codes = { classificationCodes: options.system ?? options };
  return {
    name: 'classification',
    words: inWords(phrase`a classification in ${namesIn(options)}`, tests),
    ...demands(codes, tests, { given: { fact: 'classificationCodes' }, any: codes, judged: codes }),
  };
};

const material: Translate = (element, document) => {
  const tests = valueTests(element, 'value', [], document);
  return { name: 'material', words: inWords(phrase`a material`, tests), ...demands({ fact: 'materialNames' }, tests) };
};

const WAYS: Partial<Record<string, (whole: Phrase) => Phrase>> = {
  aggregation: (whole) => phrase`${whole}, by aggregation`,
  group: (whole) => phrase`${whole}, by group`,
  containment: (whole) => phrase`${whole}, by containment`,
  nesting: (whole) => phrase`${whole}, by nesting`,
  opening: (whole) => phrase`${whole}, by opening`,
};

const partOf: Translate = (element, document) => {
  const by = RELATIONS[element.attributes.relation ?? ''] ?? 'any';
  const whole = entity(childOf(element, 'entity') ?? element, document);
  const wholes = `wholes-by-${by}`;
  const words = asPhrase('demand', WAYS[by]?.(whole.words) ?? whole.words);
  const where = oneOrAll(whole.required.require);
  return {
    name: 'part-of',
    words: phrase`a whole with ${words}`,
    facts: { [wholes]: { partOf: by } },
    required: {
      require: [{ some: wholes, where }],
      message: phrase`it is part of ${`{${wholes}}`}, but must be part of a whole with ${asText(words)}`,
    },
    prohibited: {
      require: [{ none: wholes, where }],
      message: phrase`it is part of ${'{items}'}, but must not be part of a whole with ${asText(words)}`,
    },
  };
};

export const FACETS: Readonly<Record<string, Translate>> = {
  entity,
  attribute,
  property,
  classification,
  material,
  partOf,
};

type Condition = Readonly<Record<string, unknown>>;

/** What a rule needs so that an element passes as the facet's cardinality asks. */
export interface Demand {
  readonly when?: readonly Condition[];
  readonly require: readonly Condition[];
  readonly message?: Phrase;
}

interface Demands {
  readonly required: Demand;
  readonly optional?: Demand;
  readonly prohibited?: Demand;
}

/** Other readings of a fact than the one that finds its filled values. */
interface Readings {
  /** What makes an optional facet apply. */
  readonly given?: Condition;
  /** What an optional facet then tests. */
  readonly judged?: Condition;
  /** What a prohibited facet without a value must not find. */
  readonly any?: Condition;
}

/** The three cardinalities of a fact with tests. */
function demands(filled: Condition, tests: Tests, readings: Readings = {}): Demands {
  const given = readings.given ?? filled;
  const { any = given, judged = given } = readings;
  const { hasDataType, ...onValue } = tests;
  const hasValueTests = Object.keys(onValue).length > 0;
  const [present, forbidden] = hasValueTests && hasDataType ? [{ hasDataType }, onValue] : [{}, tests];
  return {
    required: { require: [{ ...filled, exists: true, ...tests }] },
    optional: { when: [{ ...given, exists: true }], require: [{ ...judged, exists: true, ...tests }] },
    prohibited:
      Object.keys(tests).length === 0
        ? { require: [{ ...any, exists: false }] }
        : { when: [{ ...filled, exists: true, ...present }], require: [{ not: { ...filled, ...forbidden } }] },
  };
}
