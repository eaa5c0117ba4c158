import {
  EditError,
  instancesOf,
  phrase,
  Unknown,
  type Attributes,
  type Editor,
  type Instance,
  type NewInstance,
  type Target,
} from '../../../public/core.js';
import {
  IDENTITY,
  placementOf,
  toLocal,
  type Frame,
  type Region,
  type Ring,
  type Vector,
} from '../../../public/geometry.js';

export interface Guess {
  readonly className: string;
  /** Such as "floor slab". */
  readonly what: string;
  /** What was assumed. */
  readonly reason: string;
  /** The element that the summary lists it under, and that seeds its GlobalId. */
  readonly cause: Instance;
  readonly storey: Instance | undefined;
  readonly origin: string;
}

const GUESS_SET = 'ifcrules_Guess';

/** Adds an element that the modeller did not draw, and says so in its name, its properties and the summary. */
export function addGuess(editor: Editor, guess: Guess, attributes: Attributes): NewInstance {
  const { className, what, reason, cause, storey, origin } = guess;
  const seed = `${what} ${cause.text('GlobalId') ?? cause.id}`;
  const element = editor.add(className, { Name: `Guessed ${what}`, Description: reason, ...attributes }, seed);
  editor.setProperty(element, GUESS_SET, 'IsGuess', true, { origin });
  if (storey) editor.relate('contains', storey, element, origin);
  editor.report({ what, element: cause, detail: reason, origin, isGuess: true });
  return element;
}

/** A region drawn out of its plane. `direction` is in the plane's coordinates. */
export interface Prism {
  readonly plane: Frame;
  readonly region: Region;
  readonly direction: Vector;
  readonly depth: number;
}

/** Drops the noise of the mesher, and turns -0 into 0. */
const rounded = (values: readonly number[], digits: number): number[] =>
  values.map((x) => Number(x.toFixed(digits)) + 0);

/** The placement and body of a new element, placed relative to `anchor` so that it moves with it. */
export function shapeAttributes(editor: Editor, prism: Prism, anchor: Instance | undefined): Attributes {
  const anchorFrame = anchor && placementOf(anchor);
  const isAnchored = anchorFrame !== undefined && !(anchorFrame instanceof Unknown);
  const base = isAnchored ? anchorFrame : IDENTITY;
  const point = (at: readonly number[]): Target => editor.add('IfcCartesianPoint', { Coordinates: rounded(at, 6) });
  const direction = (to: Vector): Target => editor.add('IfcDirection', { DirectionRatios: rounded(to, 10) });
  const turned = (axis: Vector): Target => direction(toLocal({ ...base, origin: IDENTITY.origin }, axis));
  const curve = (ring: Ring): Target => {
    const points = ring.map(([x, y]) => point([x, y]));
    return editor.add('IfcPolyline', { Points: [...points, points[0]] });
  };

  const [OuterCurve, ...holes] = prism.region.rings.map(curve);
  const profile = { ProfileType: 'AREA', OuterCurve };
  const solid = editor.add('IfcExtrudedAreaSolid', {
    SweptArea:
      holes.length > 0
        ? editor.add('IfcArbitraryProfileDefWithVoids', { ...profile, InnerCurves: holes })
        : editor.add('IfcArbitraryClosedProfileDef', profile),
    Position: editor.add('IfcAxis2Placement3D', { Location: point(IDENTITY.origin) }),
    ExtrudedDirection: direction(prism.direction),
    Depth: Number(prism.depth.toFixed(6)),
  });
  const body = editor.add('IfcShapeRepresentation', {
    ContextOfItems: bodyContext(editor),
    RepresentationIdentifier: 'Body',
    RepresentationType: 'SweptSolid',
    Items: [solid],
  });
  return {
    ObjectPlacement: editor.add('IfcLocalPlacement', {
      PlacementRelTo: isAnchored ? anchor?.one('ObjectPlacement') : undefined,
      RelativePlacement: editor.add('IfcAxis2Placement3D', {
        Location: point(toLocal(base, prism.plane.origin)),
        Axis: turned(prism.plane.z),
        RefDirection: turned(prism.plane.x),
      }),
    }),
    Representation: editor.add('IfcProductDefinitionShape', { Representations: [body] }),
  };
}

function bodyContext({ model }: Editor): Instance {
  const contexts = instancesOf(model, 'IfcGeometricRepresentationContext');
  const context =
    contexts.find((one) => one.text('ContextIdentifier') === 'Body') ??
    contexts.find((one) => one.number('CoordinateSpaceDimension') === 3);
  if (!context) throw new EditError(phrase`the model has no context for 3D shapes`);
  return context;
}
