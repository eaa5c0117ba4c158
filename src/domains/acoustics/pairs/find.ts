import { defineAnalysis, groupBy, phrase, type Dataset, type Selection } from '../../../public/core.js';
import { enclosure } from '../../../public/building.js';
import { junctionSurvey, type Junction } from '../../junctions/index.js';
import { PanelView } from './facing.js';
import { flanksOf } from './flanks.js';
import { assumeNeighbours, findNeighbours, type Separator } from './neighbours.js';
import { gapsOf } from './openings.js';
import { RoomPair } from './room-pair.js';
import { PAIR_SETTINGS, type PairSettings } from './settings.js';

export const roomPairs = defineAnalysis({
  name: 'roomPairs',
  description: 'The rooms that face each other, with what separates and flanks them.',
  settings: [PAIR_SETTINGS],
  analyses: [junctionSurvey, enclosure],
  compute: findRoomPairs,
});

async function findRoomPairs(dataset: Dataset, settings: PairSettings): Promise<Selection<RoomPair>> {
  if (!(settings.greatestSeparation > 0)) {
    return { things: [], unevaluated: [{ reason: phrase`the setting "${'greatestSeparation'}" must be above zero` }] };
  }
  const { panels, junctions } = await junctionSurvey.of(dataset, settings);
  // Sound crosses a shaft that is open to the sky as it does any void, so no air counts as outdoors here.
  const building = await enclosure.of(dataset, { ...settings, depth: settings.greatestSeparation, outlook: Infinity });
  const view = new PanelView(building, panels.flanking, settings);
  const neighbours =
    building.drawn.bodies.length > 0 ? findNeighbours(view, settings) : assumeNeighbours(panels.flanking, settings);
  const uses = groupBy(
    junctions.flatMap((junction) => junction.members),
    ({ arm }) => arm.panel,
  );
  const junctionsOf = ({ panel }: Separator): Junction[] => (uses.get(panel) ?? []).map(({ junction }) => junction);
  const pairs = neighbours.map((pair) => {
    const gaps = pair.separators.flatMap((separator) => gapsOf(separator, building, settings.narrowestSlit));
    return new RoomPair(pair, flanksOf(pair, junctionsOf, view, settings), gaps);
  });
  const curved = panels.flanking
    .filter((panel) => !panel.isFlat)
    .map(({ elements }) => ({
      thing: elements[0],
      reason: phrase`it is curved or folded, so any rooms that it separates are not paired`,
    }));
  const hasNoRoom = building.drawn.bodies.length > 0 && building.rooms.size + building.lostRooms.length === 0;
  const lostRooms = hasNoRoom ? [{ reason: phrase`none of the spaces is a room` }] : building.lostRooms;
  return { things: pairs, unevaluated: [...lostRooms, ...view.unevaluated, ...panels.unevaluated, ...curved] };
}
