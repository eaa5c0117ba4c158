import { Measure } from '../../../engine/index.js';
import { bodyItemsOf } from '../../geometry/ifc/body.js';
import { frameOf, placementOf } from '../../geometry/ifc/placement.js';
import { applyToDirection, type Frame } from '../../geometry/math/transform.js';
import { dot, scale, UP, type Vector } from '../../geometry/math/vector.js';
import { spanAlong } from '../../geometry/mesh/mesh.js';
import { carriersOf, hasOwnBody, type Shapes } from '../../geometry/shape.js';
import { Solid } from '../../geometry/solid/solid.js';
import type { Instance } from '../../ifc/instance.js';
import { layersOf, materialAssignmentOf, materialsOf, propertySetsOf, unitsOf } from '../../ifc/view/index.js';
import { materialNamed, materialOf, type Material, type MaterialSettings } from './material.js';

/** A layer as the model lists it. */
export interface ListedLayer {
  /** The IfcMaterialLayer or IfcMaterialConstituent. */
  readonly definition: Instance;
  /** Absent where it has neither a material nor a name. */
  readonly material?: Material;
  /** In metres, where the model gives it. */
  readonly thickness?: number;
  readonly isVentilated: boolean;
}

/** One stratum of a build-up, placed as heights above a plane. */
export interface Ply {
  /** The element or part that it belongs to. */
  readonly element: Instance;
  readonly low: number;
  readonly high: number;
  /** Absent where the ply is the whole body of its element. */
  readonly layer?: ListedLayer;
  /** Several where the model gives them no order, so that none can be said to fill the ply. */
  readonly materials: readonly Material[];
  /** Whether it is a stud, joist or the like, which fills only some of its stratum. */
  readonly isFraming: boolean;
}

/** The plane that heights count from, and the gross shapes of the elements. */
export interface Across {
  readonly plane: Pick<Frame, 'origin' | 'z'>;
  readonly shapes: Shapes;
}

/** The material layers of an element or type, else its constituents where each has a width. It needs no shape. */
export function listedLayersOf(owner: Instance, settings: MaterialSettings): ListedLayer[] {
  const listed = (definition: Instance, thickness: number | undefined): ListedLayer => {
    const [instance, name] = [definition.one('Material'), definition.text('Name')];
    const material = instance ? materialOf(instance, settings) : name ? materialNamed(name, settings) : undefined;
    // Only TRUE is to be trusted: exporters write UNKNOWN, which IFC reserves for still air, on solid layers.
    return { definition, material, thickness, isVentilated: definition.enumeration('IsVentilated') === 'T' };
  };
  const assignment = materialAssignmentOf(owner);
  if (!assignment?.isA('IfcMaterialConstituentSet')) {
    return layersOf(owner).map((layer) => {
      const thickness = layer.number('LayerThickness');
      return listed(layer, thickness && thickness * unitsOf(owner.model).lengthFactor);
    });
  }
  // The reference view has no layer sets. It gives each constituent's width as a complex quantity of the same name.
  const layers = assignment.many('MaterialConstituents').map((constituent) => {
    const name = `${constituent.text('Name')}.Width`;
    const width = [...propertySetsOf(owner).values()].map((set) => set.get(name)).find(Boolean)?.value;
    return listed(constituent, width instanceof Measure ? width.si : undefined);
  });
  return layers.every(({ thickness }) => thickness !== undefined) ? layers : [];
}

/**
 * The plies of elements that lie side by side, element by element and each in the order of its layers. Those that
 * repeat at one depth, as studs or the boards of one layer do, are given once. An element without a shape gives none.
 */
export function buildUpOf(elements: readonly Instance[], across: Across, settings: MaterialSettings): Ply[] {
  const keyOf = ({ materials, isFraming, low, high }: Ply): string =>
    [...materials.map(({ name }) => name), isFraming, Math.round(low * 1000), Math.round(high * 1000)].join();
  const plies = elements.flatMap((element) => pliesOf(element, across, settings));
  return [...new Map(plies.map((ply) => [keyOf(ply), ply])).values()];
}

/** From its layers where they fit its body, else from its parts, else one for the whole body. */
function pliesOf(element: Instance, across: Across, settings: MaterialSettings): Ply[] {
  const solid = across.shapes.solid(element);
  if (!(solid instanceof Solid)) return [];
  const [low, high] = spanAlong(solid.points, across.plane.z, across.plane.origin);
  const layers = listedLayersOf(element, settings);
  const total = layers.reduce((sum, { thickness = 0 }) => sum + thickness, 0);
  const doLayersFit = total > 0 && Math.abs(total - (high - low)) <= settings.layerMismatch * (high - low);

  const parts = hasOwnBody(element) ? [] : carriersOf(element);
  const doPartsSayMore =
    layers.length === 1 && parts.flatMap(materialsOf).some((one) => one !== layers[0].material?.instance);
  if (parts.length > 0 && (!doLayersFit || doPartsSayMore))
    return parts.flatMap((part) => pliesOf(part, across, settings));

  const isFraming = layers.length < 2 && settings.framingClasses.some((name) => element.isA(name));
  if (!doLayersFit)
    return [{ element, low, high, isFraming, materials: materialsOf(element).map((one) => materialOf(one, settings)) }];
  const isReversed = dot(layerDirection(element), across.plane.z) < 0;
  let position = low;
  const plies = (isReversed ? layers.toReversed() : layers).map((layer) => ({
    element,
    low: position,
    high: (position += ((layer.thickness ?? 0) * (high - low)) / total),
    layer,
    materials: layer.material ? [layer.material] : [],
    isFraming,
  }));
  return isReversed ? plies.reverse() : plies;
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
