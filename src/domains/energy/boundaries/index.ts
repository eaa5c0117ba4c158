import {
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Registry,
  type Value,
  type ValueType,
} from '../../../public/core.js';
import { areaOfFaces, loadBooleans, rounded, surfaceOfBoundary } from '../../../public/geometry.js';
import { isReveal } from './on-space.js';
import type { BoundarySettings } from './settings.js';
import {
  SUBJECTS,
  type EnclosureMeasurement,
  type Measured,
  type Measurement,
  type SideMeasurement,
} from './subjects.js';
import { boundarySurvey, elementOf, spaceOf } from './survey.js';

const AREA = types.quantity('m2');
const BOUNDARY = types.thing('IfcRelSpaceBoundary');
const ALL = SUBJECTS.map(({ name }) => name);
const OF_ONE_BOUNDARY = ALL.filter((name) => name !== 'boundaryGap');

/** Subjects and facts about the surfaces of the space boundaries that a file has. */
export function registerBoundaryGeometry(registry: Registry<Dataset>): void {
  for (const { name, description, select } of SUBJECTS) {
    registry.addSubject<Measured, BoundarySettings>({
      name,
      description,
      analyses: [boundarySurvey],
      async select(dataset, settings) {
        const survey = await boundarySurvey.of(dataset, settings);
        const { things, unevaluated = [] } = await select(name, survey);
        return { things, unevaluated: [...survey.obstacles, ...unevaluated] };
      },
    });
  }
  registry.addFact<Instance>({
    name: 'boundaryArea',
    on: ['IfcRelSpaceBoundary'],
    type: AREA,
    description: 'The area of its connection geometry.',
    async read(boundary) {
      await loadBooleans();
      const faces = surfaceOfBoundary(boundary);
      return faces instanceof Unknown ? faces : rounded(areaOfFaces(faces));
    },
  });

  const relate = (
    on: string[],
    name: string,
    type: ValueType,
    description: string,
    read: (source: Instance) => Value,
  ): void => registry.addFact<Measured>({ name, on, type, description, read: ({ source }) => read(source) });
  relate(OF_ONE_BOUNDARY, 'boundary', BOUNDARY, 'The space boundary.', (boundary) => boundary);
  relate(OF_ONE_BOUNDARY, 'element', types.thing('IfcElement'), "The boundary's element.", elementOf);
  relate(ALL, 'space', types.thing('IfcSpace', 'IfcExternalSpatialElement'), 'The space that is bounded.', (source) =>
    source.isA('IfcSpace') ? source : spaceOf(source),
  );

  registry.addFact<Measured>({
    name: 'isReveal',
    on: OF_ONE_BOUNDARY,
    type: types.boolean,
    description:
      'Whether the boundary lines its space but lies over none of its faces, as a reveal or a step between centre lines does.',
    read: ({ source, survey }) => isReveal(source, survey),
  });

  const measure = <M extends Measurement>(
    on: string[],
    name: string,
    type: ValueType,
    description: string,
    read: (result: M) => Value,
  ): void => registry.addFact<Measured<M>>({ name, on, type, description, read: (thing) => thing.read(read) });
  measure(ALL, 'area', AREA, 'The area of the part.', ({ faces }) => rounded(areaOfFaces(faces)));
  measure(
    ['boundaryUnpaired'],
    'spacesBehind',
    types.listOf(types.thing('IfcSpace')),
    'The spaces behind the part, where the file names no partner.',
    ({ others }) => others,
  );
  measure(
    ['boundaryGap'],
    'overrunFillings',
    types.listOf(types.thing('IfcElement')),
    "Doors and windows without a boundary, which their wall's boundary runs over.",
    ({ others }) => others,
  );
  measure<EnclosureMeasurement>(
    ['boundaryGap'],
    'boundaries',
    types.listOf(BOUNDARY),
    "The space's boundaries; those of class IfcRelSpaceBoundary1stLevel are measured apart from the rest.",
    ({ boundaries }) => boundaries,
  );

  measure<EnclosureMeasurement>(
    ['boundaryGap'],
    'areaBeforeElements',
    AREA,
    'The open area behind which elements go on beyond the depth, where boundaries would be of type 2b.',
    (gaps) => rounded(gaps.areaBeforeElements()),
  );

  const measureSide = (
    name: string,
    type: ValueType,
    description: string,
    read: (result: SideMeasurement) => Value,
  ): void => measure(['boundarySide'], name, type, description, read);
  measureSide(
    'beyond',
    types.choice('space', 'air', 'element'),
    'What lies behind the elements; element where they go on beyond the depth.',
    ({ side }) => side.beyond,
  );
  measureSide('spaceBehind', types.thing('IfcSpace'), 'The space that lies there.', ({ side }) => side.neighbour);
  measureSide('openShare', types.number, 'The share from which only air lies ahead, as far as the outlook.', (result) =>
    rounded(result.openShare()),
  );
  measureSide(
    'allSides',
    types.listOf(types.thing('boundarySide')),
    'All parts of the same boundary, this one included.',
    ({ allSides }) => allSides,
  );
}
