// @ts-check
import { defineAnalysis, storeyOf, types, Unknown } from 'ifcrules';
import {
  faceIn,
  frameFrom,
  GEOMETRY_SETTINGS,
  productsOf,
  shapesOf,
  silhouetteOf,
  surfacesOf,
  UP,
} from 'ifcrules/geometry';
import { floorsSection } from './section.js';

/** @import { Dataset, DerivedThing, Instance, Plugin, Selection, SettingsDefinition } from 'ifcrules' */
/** @import { GeometrySettings, Solid, Surface } from 'ifcrules/geometry' */

/** @typedef {{ area: number, narrowArea: number, outline: Surface[], narrowParts: Surface[] }} Measures */
/** @typedef {DerivedThing & { space: Instance, measures: Measures }} Floor */

/** @type {SettingsDefinition} */
const FLOOR_SETTINGS = {
  name: 'floors',
  description: 'How floors are measured.',
  options: {
    leastWidth: { type: types.quantity('m'), description: 'A part of a floor that is narrower counts as narrow.' },
  },
};

/**
 * The outline of a space seen from above, and what is narrow of it.
 * @param {Solid} solid
 * @param {number} leastWidth
 * @returns {Measures}
 */
function measure(solid, leastWidth) {
  // A plane through a corner of the space keeps the numbers small, even on a map grid.
  const plane = frameFrom([solid.box.minX, solid.box.minY, solid.box.minZ], UP);
  const whole = silhouetteOf(solid, plane);
  // Rounding leaves hairlines along slanting walls, which the second step removes.
  const narrow = whole.minus(whole.withoutSlivers(leastWidth)).withoutSlivers(0.001);
  const [outline, narrowParts] = [whole, narrow].map((region) => surfacesOf(faceIn(plane, region)));
  return { area: whole.area, narrowArea: narrow.area, outline, narrowParts };
}

/** Computed once for each model and set of settings, however many rules ask. */
const floors = defineAnalysis({
  name: 'floors',
  description: 'The floor of each space.',
  settings: [GEOMETRY_SETTINGS, FLOOR_SETTINGS],
  /** @type {(dataset: Dataset, options: GeometrySettings & { leastWidth: number }) => Promise<Selection<Floor>>} */
  async compute(dataset, options) {
    const spaces = productsOf(dataset, ['IfcSpace']);
    const shapes = await shapesOf(spaces, 'gross', options);
    const things = [];
    const unevaluated = [];
    for (const space of spaces) {
      const solid = shapes.solid(space);
      // What cannot be measured is named in every rule on floors, and so never passes.
      if (solid instanceof Unknown) {
        unevaluated.push({ thing: space, reason: solid.phrase });
        continue;
      }
      const label = [space.text('Name'), space.text('LongName')].filter(Boolean).join(' ') || space.label;
      things.push({
        className: 'floor',
        label,
        elements: [space],
        space,
        measures: measure(solid, options.leastWidth),
      });
    }
    return { things, unevaluated };
  },
});

/** @type {Plugin} */
export default {
  name: 'ifcrules-floor-pack',
  register(registry) {
    registry.addSubject({
      name: 'floor',
      description: 'A space, seen from above.',
      analyses: [floors],
      keepsLimits: true,
      select: floors.of,
    });
    registry.addFact({
      name: 'space',
      on: ['floor'],
      description: 'The space that it is the floor of.',
      type: types.thing('IfcSpace'),
      read: (/** @type {Floor} */ { space }) => space,
    });
    registry.addFact({
      name: 'narrowArea',
      on: ['floor'],
      description: 'The area of its parts that are narrower than leastWidth.',
      type: types.quantity('m2'),
      read: (/** @type {Floor} */ { measures }) => measures.narrowArea,
    });
  },
  // This goes into the JSON report, and the section is built from it.
  async derive(_, results) {
    const found = await results.resultOf(floors)?.catch(() => undefined);
    const listed = found?.things.map((floor) => ({
      name: floor.label,
      globalId: floor.space.text('GlobalId') ?? null,
      storey: storeyOf(floor.space)?.text('Name') ?? null,
      isChecked: results.limitsOf(floor).length > 0,
      ...floor.measures,
    }));
    return listed ? { floors: listed } : {};
  },
  sections: [floorsSection],
};
