import { defineAnalysis, groupBy, type Selection } from '../../../../engine/index.js';
import { productsOf, sceneOf, withoutRepeats, type Body } from '../../../geometry/scene.js';
import { shapesOf } from '../../../geometry/shape.js';
import { isEnclosedBy } from '../../../geometry/solid/overlap.js';
import type { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Dataset } from '../../../ifc/dataset.js';
import { predefinedTypeOf } from '../../../ifc/view/index.js';
import { junctionSurvey } from '../../junctions/find.js';
import { flanksOf } from './flanks.js';
import { assumeNeighbours, findNeighbours } from './neighbours.js';
import { gapsOf, openingsIn } from './openings.js';
import { RoomPair } from './room-pair.js';
import { PAIR_SETTINGS, type PairSettings } from './settings.js';

export const roomPairs = defineAnalysis({
  name: 'roomPairs',
  description: 'The rooms that face each other, with what separates and flanks them.',
  settings: [PAIR_SETTINGS],
  analyses: [junctionSurvey],
  compute: findRoomPairs,
});

async function findRoomPairs(dataset: Dataset, settings: PairSettings): Promise<Selection<RoomPair>> {
  const { panels, junctions } = await junctionSurvey.of(dataset, settings);
  const spaces = await sceneOf(withoutRepeats(productsOf(dataset, ['IfcSpace'])), 'gross', settings);
  const rooms = spaces.bodies.filter((body) => isRoom(body, spaces.index, settings));
  const neighbours =
    spaces.bodies.length > 0
      ? findNeighbours(rooms, panels.flanking, settings)
      : assumeNeighbours(panels.flanking, settings);
  const separators = neighbours.flatMap((pair) => pair.separators);
  const openings = await shapesOf(
    separators.flatMap(({ panel }) => openingsIn(panel)),
    'gross',
    settings,
  );

  const uses = groupBy(
    junctions.flatMap((junction) => junction.members),
    ({ arm }) => arm.panel,
  );
  const pairs = neighbours.map((pair) => {
    const flanks = flanksOf(pair, ({ panel }) => (uses.get(panel) ?? []).map(({ junction }) => junction), settings);
    return new RoomPair(
      pair,
      flanks,
      pair.separators.flatMap((separator) => gapsOf(separator, openings)),
    );
  });
  const curved = panels.flanking
    .filter((panel) => !panel.isFlat)
    .map(({ elements }) => ({
      thing: elements[0],
      reason: 'it is curved or folded, so any rooms that it separates are not paired',
    }));
  return { things: pairs, unevaluated: [...spaces.failed, ...spaces.bodiless, ...panels.unevaluated, ...curved] };
}

/** A space round other spaces is a gross area or a dwelling. */
function isRoom({ product, solid }: Body, index: SpatialIndex<Body>, { touchTolerance }: PairSettings): boolean {
  if (['GFA', 'EXTERNAL'].includes(predefinedTypeOf(product) ?? '')) return false;
  const holds = (other: Body): boolean =>
    other.product !== product &&
    other.solid.isClosed &&
    isEnclosedBy(other.solid, solid, touchTolerance) &&
    other.solid.volume < 0.99 * solid.volume;
  return !solid.isClosed || !index.near(solid.box).some(holds);
}
