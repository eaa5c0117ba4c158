import {
  cached,
  danglingIn,
  inEnglish,
  phrase,
  StepTyped,
  types,
  unitsOf,
  Unknown,
  type Dataset,
  type Instance,
  type Phrase,
  type Registry,
  type Selection,
  type ValueType,
} from '../../public/core.js';
import { directionOf, integrate, pointOf, signedAngle } from '../../public/geometry.js';
import { GeometryThing } from './usage.js';

/** In metres and radians. On a gradient curve, x is the distance along the plan and y the height. */
interface Pose {
  readonly x: number;
  readonly y: number;
  readonly direction: number;
}

/** An end as seen from its start, which heads along x, and the way there. In the file's length unit. */
type Stretch = Pose & { readonly length: number };

/** SegmentStart or SegmentLength. */
interface Cut {
  readonly value: number;
  readonly isParameter: boolean;
}

const PANELS = 16;
/** Keeps a spiral with absurd terms from taking for ever. */
const MOST_PANELS = 400;
const TERMS = ['Constant', 'Linear', 'Quadratic', 'Cubic', 'Quartic', 'Quintic', 'Sextic', 'Septic'];

function startOf(segment: Instance): Pose | Unknown {
  const placement = segment.one('Placement');
  const point = pointOf(placement?.one('Location'));
  const heading = placement?.raw('RefDirection') ? directionOf(placement.one('RefDirection')) : [1, 0];
  if (!point?.every(Number.isFinite) || !heading)
    return new Unknown(phrase`a curve segment's placement cannot be read`);
  return { x: point[0], y: point[1], direction: Math.atan2(heading[1], heading[0]) };
}

/** Where an IfcCurveSegment ends, from the curve that it is cut from. */
function endOf(segment: Instance): Stretch | Unknown {
  const start = startOf(segment);
  if (start instanceof Unknown) return start;
  const parent = segment.one('ParentCurve');
  const [from, span] = [cutOf(segment, 'SegmentStart'), cutOf(segment, 'SegmentLength')];
  if (span.value === 0) return { ...start, length: 0 };
  const local = parent && stretchOf(parent, from, span);
  if (!local || !Number.isFinite(local.x + local.y + local.direction)) {
    return new Unknown(phrase`the end of a segment of ${parent?.className ?? phrase`no curve`} cannot be worked out`);
  }
  const metres = unitsOf(segment.model).lengthFactor;
  const [cos, sin] = [Math.cos(start.direction) * metres, Math.sin(start.direction) * metres];
  return {
    x: start.x + local.x * cos - local.y * sin,
    y: start.y + local.x * sin + local.y * cos,
    direction: start.direction + local.direction,
    length: local.length * metres,
  };
}

function cutOf(segment: Instance, attribute: string): Cut {
  const written = segment.raw(attribute);
  const isParameter = written instanceof StepTyped && written.type === 'IFCPARAMETERVALUE';
  return { value: segment.number(attribute) ?? NaN, isParameter };
}

function stretchOf(curve: Instance, from: Cut, span: Cut): Stretch | undefined {
  if (curve.isA('IfcPolynomialCurve')) return polynomialStretch(curve, from, span);
  const [start, length] = [from, span].map(({ value, isParameter }) => value * (isParameter ? stepOf(curve) : 1));
  const headingAt = headingOf(curve, Math.abs(length));
  if (!headingAt) return undefined;
  // A negative length runs against the curve's sense, which turns both tangents alike.
  const turnAt = (along: number): number => headingAt(start + Math.sign(length) * along) - headingAt(start);
  const way = Math.abs(length);
  const panels = Math.min(PANELS + Math.ceil(Math.abs(turnAt(way))), MOST_PANELS);
  const [x, y] = [Math.cos, Math.sin].map((part) => integrate((along) => part(turnAt(along)), 0, way, panels));
  return { x, y, direction: turnAt(way), length: way };
}

/** The length of one step of a curve's parameter. For a spiral, exporters give the length as the parameter. */
function stepOf(curve: Instance): number {
  if (curve.isA('IfcLine')) return curve.one('Dir')?.number('Magnitude') ?? NaN;
  return curve.isA('IfcCircle') ? (curve.number('Radius') ?? NaN) * unitsOf(curve.model).angleFactor : 1;
}

/** The tangent's angle by the distance along a curve. The waves of a sine or cosine spiral fit the segment's length. */
function headingOf(curve: Instance, length: number): ((s: number) => number) | undefined {
  if (curve.broken) return undefined;
  if (curve.isA('IfcLine')) return () => 0;
  if (curve.isA('IfcCircle')) return (s) => s / (curve.number('Radius') ?? NaN);
  if (!curve.isA('IfcSpiral') && !curve.isA('IfcClothoid')) return undefined;
  // A term is a length with the sign of its coefficient in the curvature.
  const coefficient = (attribute: string, power = 0): number => {
    const term = curve.number(attribute);
    return term ? Math.sign(term) / Math.abs(term) ** (power + 1) : 0;
  };
  const powers = TERMS.map((name, power) => coefficient(`${name}Term`, power) / (power + 1));
  powers[1] += coefficient('ClothoidConstant', 1) / 2;
  const [cosine, sine, wave] = [coefficient('CosineTerm'), coefficient('SineTerm'), Math.PI / length];
  return (s) =>
    s * valueAt(powers, s) + (cosine * Math.sin(wave * s)) / wave - (sine * Math.cos(2 * wave * s)) / (2 * wave);
}

const valueAt = (coefficients: readonly number[], u: number): number =>
  coefficients.reduceRight((sum, coefficient) => sum * u + coefficient, 0);

function polynomialStretch(curve: Instance, from: Cut, span: Cut): Stretch {
  const axes = ['CoefficientsX', 'CoefficientsY'].map((attribute) => {
    const written = curve.raw(attribute);
    return Array.isArray(written) ? written.map((value) => (typeof value === 'number' ? value : NaN)) : [NaN, NaN];
  });
  const [slopesX, slopesY] = axes.map((axis) => axis.slice(1).map((value, power) => value * (power + 1)));
  const speedAt = (u: number): number => Math.hypot(valueAt(slopesX, u), valueAt(slopesY, u));
  const advance = (start: number, { value, isParameter }: Cut): number => {
    if (isParameter || value === 0) return start + value;
    // Newton's method, on the length of the arc.
    let u = start + value / speedAt(start);
    for (let step = 0; step < 12; step++) u -= (integrate(speedAt, start, u, PANELS) - value) / speedAt(u);
    return Math.abs(integrate(speedAt, start, u, PANELS) / value - 1) < 1e-9 ? u : NaN;
  };
  const first = advance(0, from);
  const last = advance(first, span);
  const [heading, lastHeading] = [first, last].map((u) => Math.atan2(valueAt(slopesY, u), valueAt(slopesX, u)));
  const [dx, dy] = axes.map((axis) => (valueAt(axis, last) - valueAt(axis, first)) * Math.sign(span.value));
  return {
    x: dx * Math.cos(heading) + dy * Math.sin(heading),
    y: dy * Math.cos(heading) - dx * Math.sin(heading),
    direction: lastHeading - heading,
    length: Math.abs(integrate(speedAt, first, last, PANELS)),
  };
}

class JointThing extends GeometryThing {
  readonly className = 'curveJoint';

  constructor(
    curve: Instance,
    readonly before: Instance,
    readonly after: Instance,
    readonly number: number,
  ) {
    super(curve, before);
  }

  get label(): string {
    return inEnglish(this.labelPhrase);
  }

  get labelPhrase(): Phrase {
    return phrase`joint ${this.number} of ${this.item.label}`;
  }
}

function jointsOf({ models }: Dataset): Selection<JointThing> {
  const curves = models.flatMap((model) =>
    model.schema.entity('IfcCurveSegment') ? model.ofClass('IfcCompositeCurve') : [],
  );
  // With a segment lost, its two neighbours would seem to make a joint.
  const damaged = new Map(curves.map((curve) => [curve, danglingIn(curve, 'Segments')]));
  return {
    things: curves.flatMap((curve) => {
      const segments = damaged.get(curve) ? [] : curve.many('Segments');
      return segments
        .slice(1)
        .map((after, index) => new JointThing(curve, segments[index], after, index + 1))
        .filter(({ before, after }) => before.isA('IfcCurveSegment') && after.isA('IfcCurveSegment'));
    }),
    unevaluated: [...damaged].flatMap(([thing, doubt]) => (doubt ? { thing, reason: doubt.reason } : [])),
  };
}

const cachedEnd = cached(endOf);

export function registerJoints(registry: Registry<Dataset>): void {
  registry.addSubject<JointThing>({
    name: 'curveJoint',
    description: 'Where one IfcCurveSegment of a composite curve ends and the next starts.',
    select: jointsOf,
  });

  const add = registry.factsOn<JointThing>('curveJoint');
  add('curve', types.thing('IfcCompositeCurve'), 'The curve that it lies in.', ({ item }) => item);
  add('before', types.thing('IfcCurveSegment'), 'The segment that ends there.', ({ before }) => before);
  add('after', types.thing('IfcCurveSegment'), 'The segment that starts there.', ({ after }) => after);
  add('jointNumber', types.number, 'Its place in the curve, from 1.', ({ number }) => number);

  type Measure = (end: Pose & { length: number }, start: Pose) => number;
  const measured = (name: string, type: ValueType, description: string, measure: Measure): void =>
    add(name, type, description, ({ before, after }) => {
      const [end, start] = [cachedEnd(before), startOf(after)];
      if (end instanceof Unknown) return end;
      return start instanceof Unknown ? start : measure(end, start);
    });
  const kink: Measure = (end, start) => Math.abs(signedAngle(start.direction - end.direction));
  measured(
    'gap',
    types.quantity('mm'),
    'From the computed end of one segment to the start of the next.',
    (end, start) => Math.hypot(start.x - end.x, start.y - end.y),
  );
  measured('kink', types.quantity('deg'), 'The angle between their tangents.', kink);
  measured(
    'kinkOffset',
    types.quantity('mm'),
    'What that angle amounts to over the segment before.',
    (end, start) => kink(end, start) * end.length,
  );
  measured('gradientJump', types.number, 'On a gradient curve, the difference between their gradients.', (end, start) =>
    Math.abs(Math.tan(start.direction) - Math.tan(end.direction)),
  );
}
