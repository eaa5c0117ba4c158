import {
  cached,
  danglingIn,
  inEnglish,
  phrase,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Phrase,
  type Registry,
  type Selection,
  type ValueType,
} from '../../public/core.js';
import { signedAngle } from '../../public/geometry.js';
import { endOf, startOf, type Pose } from './curve-segment.js';
import { GeometryThing } from './usage.js';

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
