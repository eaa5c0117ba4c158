import { fitsWildcard } from '../../../../engine/index.js';
import { bodyItemsOf } from '../../../geometry/ifc/body.js';
import { frameOf, placementOf } from '../../../geometry/ifc/placement.js';
import { applyToDirection, type Frame } from '../../../geometry/math/transform.js';
import { dot, scale, UP, type Vector } from '../../../geometry/math/vector.js';
import { spanAlong } from '../../../geometry/mesh/mesh.js';
import { carriersOf, hasOwnBody, type Shapes } from '../../../geometry/shape.js';
import { Solid } from '../../../geometry/solid/solid.js';
import type { Instance } from '../../../ifc/instance.js';
import { layersOf, materialAssignmentOf, materialsOf, unitsOf } from '../../../ifc/view/index.js';
import type { JunctionSettings, MaterialRole } from '../settings.js';

/** A layer's place across its element, as heights above the element's plane. */
export interface Layer {
  readonly low: number;
  readonly high: number;
  readonly role: MaterialRole | undefined;
  readonly isMarked: boolean;
}

/** Layers that add up to less or more than this share of the body describe something else. */
const THICKNESS_MISMATCH = 0.25;

export function roleOf(name: string | undefined, { materials }: JunctionSettings): MaterialRole | undefined {
  const text = name?.toLowerCase();
  return text
    ? materials.find(({ like }) => like.some((pattern) => fitsWildcard(text, pattern.toLowerCase())))?.role
    : undefined;
}

/** The role of an element as a whole: that of its materials, structure first, else that of its name. */
export function roleOfElement(element: Instance, settings: JunctionSettings): MaterialRole | undefined {
  const roles = materialsOf(element).map((material) => roleOf(material.text('Name'), settings));
  if (roles.length > 0) return roles.includes('structure') ? 'structure' : roles.find(Boolean);
  // A name such as "wall with plaster" says too little to rule a wall out, but strips are seldom given a material.
  return roleOf(element.text('Name'), settings) === 'elastic' ? 'elastic' : undefined;
}

/** An element's layers from low to high: its material layers, else its parts, else one for the whole body. */
export function layersAcross(
  element: Instance,
  solid: Solid,
  shapes: Shapes,
  plane: Frame,
  settings: JunctionSettings,
): Layer[] {
  const [low, high] = spanAlong(solid.points, plane.z, plane.origin);
  const layers =
    materialLayers(element, plane.z, low, high, settings) ??
    (hasOwnBody(element) ? undefined : partLayers(element, shapes, plane, settings));
  return (
    layers?.sort((a, b) => a.low - b.low) ?? [{ low, high, role: roleOfElement(element, settings), isMarked: false }]
  );
}

function isMarked(layer: Instance, { loadBearingMarks }: JunctionSettings): boolean {
  const marks = [layer.text('Category'), layer.text('Name')].map((text) => text?.trim().toLowerCase());
  return loadBearingMarks.some((mark) => marks.includes(mark.toLowerCase()));
}

function materialLayers(
  element: Instance,
  normal: Vector,
  low: number,
  high: number,
  settings: JunctionSettings,
): Layer[] | undefined {
  const written = layersOf(element);
  const layers = dot(layerDirection(element), normal) < 0 ? written.toReversed() : written;
  const thicknesses = layers.map(
    (layer) => (layer.number('LayerThickness') ?? 0) * unitsOf(element.model).lengthFactor,
  );
  const total = thicknesses.reduce((sum, thickness) => sum + thickness, 0);
  if (total === 0 || !(Math.abs(total - (high - low)) <= THICKNESS_MISMATCH * (high - low))) return undefined;
  let position = low;
  return layers.map((layer, index) => {
    const material = layer.one('Material');
    const isAir = !material || layer.enumeration('IsVentilated') === 'T';
    const role = roleOf(material?.text('Name') ?? layer.text('Name'), settings) ?? (isAir ? 'cavity' : undefined);
    return {
      low: position,
      high: (position += (thicknesses[index] * (high - low)) / total),
      role,
      isMarked: isMarked(layer, settings),
    };
  });
}

/** The direction in which the layers follow each other. Without a usage it is as Revit lists them: outside or top first. */
function layerDirection(element: Instance): Vector {
  const placement = placementOf(element);
  const usage = materialAssignmentOf(element);
  if (!('origin' in placement)) return UP;
  if (!usage?.isA('IfcMaterialLayerSetUsage')) return scale(element.isA('IfcWall') ? placement.y : UP, -1);
  const axis = usage.enumeration('LayerSetDirection');
  const direction =
    axis === 'AXIS1' ? placement.x : axis === 'AXIS2' ? placement.y : (extrusionNormal(element) ?? placement.z);
  return scale(direction, usage.enumeration('DirectionSense') === 'NEGATIVE' ? -1 : 1);
}

/** A slab's layers count from the plane of its extrusion, which Revit turns upside down. */
function extrusionNormal(element: Instance): Vector | undefined {
  const items = bodyItemsOf(element);
  if (!('length' in items) || items.length === 0) return undefined;
  const [{ item, transform }] = items;
  const position = item.isA('IfcExtrudedAreaSolid') ? frameOf(item.one('Position')) : undefined;
  return position && applyToDirection(transform, position.z);
}

function partLayers(element: Instance, shapes: Shapes, plane: Frame, settings: JunctionSettings): Layer[] {
  return carriersOf(element).flatMap((part) => {
    const solid = shapes.solid(part);
    if (!(solid instanceof Solid)) return [];
    if (layersOf(part).length > 1) return layersAcross(part, solid, shapes, plane, settings);
    const [low, high] = spanAlong(solid.points, plane.z, plane.origin);
    const isFraming = part.isA('IfcMember') || part.isA('IfcBeam') || part.isA('IfcColumn');
    const role = part.isA('IfcCovering')
      ? 'finish'
      : (roleOfElement(part, settings) ?? (isFraming ? 'structure' : undefined));
    return { low, high, role, isMarked: layersOf(part).some((layer) => isMarked(layer, settings)) };
  });
}
