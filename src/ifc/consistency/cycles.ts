import type { IfcModel } from '../model.js';
import type { EntityDefinition } from '../schema/index.js';
import type { Fault } from './fault.js';
import { ReferenceCounter } from './reference-counter.js';

const MOST_LISTED = 6;

/** The attributes by which a placement, shape, property, classification or unit can be built on its own kind. */
const RECURSIVE = new Set(
  `PlacementRelTo MappingSource MappedRepresentation Items FirstOperand SecondOperand TreeRootExpression Segments
  ParentCurve BasisCurve BaseCurve Curve3D BasisSurface ParentProfile Profiles EdgeElement ParentEdge ParentContext
  HasProperties HasQuantities HasPropertyTemplates ReferencedSource ConversionFactor UnitComponent Elements Unit
  Components InnerReference BenchmarkValues`.split(/\s+/),
);
const HIERARCHIES = ['IfcRelAggregates', 'IfcRelNests', 'IfcRelContainedInSpatialStructure'];

/** Nothing refers back to a property set or a single property, and a model has very many of them. */
export const isRecursive = (entity: EntityDefinition, attribute: string): boolean =>
  RECURSIVE.has(attribute) && !entity.isA('IfcPropertySet') && !entity.isA('IfcSimpleProperty');

/** Notes what rests on what while the instances are checked, and reports where that runs in a circle. */
export class Cycles {
  private readonly forwards: ReferenceCounter;
  /** The parts that a relationship lists rest on it, and it rests on their whole. */
  private readonly backwards: ReferenceCounter;

  constructor(private readonly model: IfcModel) {
    this.forwards = new ReferenceCounter(model.count);
    this.backwards = new ReferenceCounter(model.count);
  }

  countersFedBy(entity: EntityDefinition, attribute: string): ReferenceCounter[] {
    if (isRecursive(entity, attribute)) return [this.forwards];
    if (!attribute.startsWith('Relat') || !HIERARCHIES.some((name) => entity.isA(name))) return [];
    return [attribute.startsWith('Relating') ? this.forwards : this.backwards];
  }

  faults(): Fault[] {
    // Reversed, the pairs of target and referrer become pairs of referrer and target.
    const links = this.forwards.log.toReversed().concat(this.backwards.log);
    return findCycles(links, this.model.count).map((rows) => this.describe(rows));
  }

  private describe(rows: readonly number[]): Fault {
    const { model } = this;
    const ids = model.step.rows.ids;
    // It is told from an object where there is one, since users can find that in their authoring tool.
    const isObject = (row: number): boolean => !model.entityOfType[model.step.rows.types[row]]?.isA('IfcRelationship');
    const first = rows.filter(isObject).reduce((a, b) => Math.min(a, b), Infinity);
    const start = Math.max(0, rows.indexOf(first));
    const circle = [...rows.slice(start), ...rows.slice(0, start)];
    const steps = circle.slice(0, MOST_LISTED).map((row) => `#${ids[row]}`);
    if (circle.length > MOST_LISTED) steps.push('…');
    const [instance, next] = [model.atRow(circle[0]), model.atRow(circle[1] ?? circle[0])];
    const link = instance.entity?.attributes.find(({ name }) => instance.many(name).includes(next));
    return {
      kind: 'cycle',
      line: instance.line,
      instance,
      attribute: link?.name ?? next.className,
      found: [...steps, steps[0]].join(' → '),
    };
  }
}

const enum State {
  New,
  OnPath,
  OnCycle,
  Done,
}

/** Circles that share no row, in linear time. `links` holds the start and end of each link in turn. */
export function findCycles(links: readonly number[], rowCount: number): number[][] {
  // Each row's links are chained by their place + 2, so that untouched zeros mean "none".
  const firstLink = new Int32Array(rowCount);
  const nextLink = new Int32Array(links.length);
  for (let at = 0; at < links.length; at += 2) {
    nextLink[at] = firstLink[links[at]];
    firstLink[links[at]] = at + 2;
  }
  const states = new Uint8Array(rowCount);
  const cycles: number[][] = [];
  const path: number[] = [];
  for (let at = 0; at < links.length; at += 2) {
    if (states[links[at]] !== State.New) continue;
    states[links[at]] = State.OnPath;
    for (path.push(links[at]); path.length > 0;) {
      const row = path[path.length - 1];
      const link = firstLink[row] - 2;
      if (link < 0) {
        states[row] = State.Done;
        path.pop();
        continue;
      }
      firstLink[row] = nextLink[link];
      const target = links[link + 1];
      if (states[target] === State.New) {
        states[target] = State.OnPath;
        path.push(target);
      } else if (states[target] === State.OnPath) {
        let start = path.length;
        while (states[target] === State.OnPath && states[path[start - 1]] === State.OnPath)
          states[path[--start]] = State.OnCycle;
        if (path[start] === target) cycles.push(path.slice(start));
      }
    }
  }
  return cycles;
}
