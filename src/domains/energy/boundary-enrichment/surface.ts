import type { Editor, Target } from '../../../public/core.js';
import { rounded, roundedPoint, toLocal, type Frame, type Ring, type Vector } from '../../../public/geometry.js';
import type { Boundary } from './part.js';

/** The connection geometry of a boundary, in the placement of its space. Its normal points out of the space. */
export function addSurface(editor: Editor, { plane, region }: Boundary, placement: Frame): Target {
  const turned: Frame = { ...placement, origin: [0, 0, 0] };
  const direction = (axis: Vector): Target =>
    editor.add('IfcDirection', {
      DirectionRatios: toLocal(turned, axis).map((ratio) => Math.round(ratio * 1e10) / 1e10 + 0),
    });
  const position = editor.add('IfcAxis2Placement3D', {
    Location: editor.add('IfcCartesianPoint', { Coordinates: roundedPoint(toLocal(placement, plane.origin)) }),
    Axis: direction(plane.z),
    RefDirection: direction(plane.x),
  });
  const curve = (ring: Ring): Target => {
    const points = ring.map(([x, y]) => editor.add('IfcCartesianPoint', { Coordinates: [rounded(x), rounded(y)] }));
    return editor.add('IfcPolyline', { Points: [...points, points[0]] });
  };
  const [outline, ...holes] = region.rings.map(curve);
  const surface = editor.add('IfcCurveBoundedPlane', {
    BasisSurface: editor.add('IfcPlane', { Position: position }),
    OuterBoundary: outline,
    InnerBoundaries: holes,
  });
  return editor.add('IfcConnectionSurfaceGeometry', { SurfaceOnRelatingElement: surface });
}
