// `ifcrules/geometry`. All values are in metres, in world coordinates with Z up, unless a name says otherwise.

// Shapes: from products to solids. Only these mesh, so only these are awaited.
export { shapesOf, solidOf } from '../geometry/shape.js';
export type { Detail, GeometryOptions, NetShapes, PlacedMesh, Shapes } from '../geometry/shape.js';
export { GEOMETRY_SETTINGS, type GeometrySettings } from '../geometry/plugin/settings.js';
export { sceneOf, type Body, type Scene } from '../geometry/scene.js';
export { doubtAbout, sceneOfClasses } from '../geometry/plugin/class-scenes.js';

// Choosing the products to mesh, and finding solids by place.
export { productsOf, withoutRepeats } from '../geometry/scene.js';
export { areKin, carriersOf, hasOwnBody, withWholes } from '../geometry/shape.js';
export { indexOfSolids, SpatialIndex } from '../geometry/spatial-index.js';

// One solid. Its volume, area and faces may need booleans, which can fail on a damaged mesh.
export { Solid, type Piece } from '../geometry/solid/solid.js';
export { unlessBooleanFails } from '../geometry/shape.js';
export { axesOf, orientedBoxOf, type BoxAxis, type OrientedBox } from '../geometry/solid/oriented-box.js';
export { areaSeenAlong, sizesOf, slopeOf, type Sizes } from '../geometry/solid/measures.js';

// Two solids.
export { distanceBetween } from '../geometry/solid/distance.js';
export { isEnclosedBy, overlapOf, type Overlap } from '../geometry/solid/overlap.js';
export { contactFaces } from '../geometry/solid/cover.js';
export { angleBetween, positionOf, POSITIONS } from '../geometry/solid/measures.js';

// Regions in a plane, faces in space, and the shadows that solids cast on them.
export { Region, type Point2, type Ring } from '../geometry/math/region.js';
export { areaOfFaces, faceIn, innerPointOf, regionSeenIn, surfacesOf, type Face } from '../geometry/solid/faces.js';
export { outsideShadow, shadowOf, shadowOnFace, silhouetteOf, type Band } from '../geometry/solid/cover.js';
export { rounded, roundedPoint, triangulated, type Surface } from '../geometry/math/surface.js';

// Meshes, and rays through them.
export {
  areaOfTriangle,
  boxOfMesh,
  cornersOf,
  mapTriangles,
  meshFromArrays,
  meshOf,
  pointsOf,
  transformed,
} from '../geometry/mesh/mesh.js';
export type { Corners, DraftMesh, Mesh, Triangle } from '../geometry/mesh/mesh.js';
export { lineHit, rayHits } from '../geometry/mesh/triangles.js';

// Boxes along the world's axes.
export {
  boxContains,
  boxesMeet,
  boxOfBoxes,
  boxOfPoints,
  centreOf,
  grown,
  highCorner,
  lowCorner,
  type Box,
} from '../geometry/math/box.js';

// Vectors and frames.
export {
  add,
  along,
  areaVector,
  between,
  cross,
  distance,
  dot,
  norm,
  scale,
  signedAngle,
  spanAlong,
  subtract,
  unit,
  UP,
  type Vector,
} from '../geometry/math/vector.js';
export {
  apply,
  applyToDirection,
  compose,
  extentIn,
  frameFrom,
  IDENTITY,
  pointAt,
  toLocal,
  type Frame,
  type Transform,
} from '../geometry/math/transform.js';
export { integrate } from '../geometry/math/integrate.js';
export { append, flatMapped } from '../geometry/math/lists.js';

// Geometry as the file writes it, without meshing.
export { directionOf, frameOf, placementOf, pointOf, vectorFrom } from '../geometry/ifc/placement.js';
export { bodyItemsOf, type PlacedItem } from '../geometry/ifc/body.js';
export { surfaceOfBoundary } from '../geometry/ifc/connection-surface.js';
export { readConnectedFaces } from '../geometry/shells/read-connected-faces.js';
export { readFaceSet } from '../geometry/shells/read-face-set.js';
export { loopsOf, loopVector, UnreadableShell, type Shell, type ShellFace } from '../geometry/shells/shell.js';
export { SignedSets } from '../geometry/math/signed-sets.js';

// The shipped domains load with every command, so they await this where they make regions without asking for shapes.
// A plugin never needs it: see geometry-loaded.ts.
export { loadBooleans } from '../geometry/manifold.js';
export { classScenes } from '../geometry/plugin/class-scenes.js';
