import { inEnglish, phrase, storeyOf, type DerivedThing, type Instance, type Text } from '../../../public/core.js';
import type { PairFlank } from './flanks.js';
import type { Neighbours } from './neighbours.js';
import type { Gap } from './openings.js';

export function roomName(space: Instance): string {
  return [space.text('Name'), space.text('LongName')].join(' ').replace(/\s+/g, ' ').trim() || `#${space.id}`;
}

/** Two neighbouring rooms with what lies between them. */
export class RoomPair implements DerivedThing {
  readonly className = 'roomPair';

  constructor(
    readonly neighbours: Neighbours,
    readonly flanks: readonly PairFlank[],
    readonly gaps: readonly Gap[],
  ) {}

  get source(): Instance | undefined {
    return this.neighbours.source?.product;
  }

  get receiver(): Instance | undefined {
    return this.neighbours.receiver?.product;
  }

  get separatingElements(): Instance[] {
    return this.neighbours.separators.flatMap(({ panel }) => panel.elements);
  }

  get elements(): Instance[] {
    return [...[this.source, this.receiver].filter((room) => room !== undefined), ...this.separatingElements];
  }

  get label(): string {
    return inEnglish(this.labelPhrase);
  }

  get labelPhrase(): Text {
    const { source, receiver } = this;
    if (!source || !receiver) return this.separatingElements[0].label;
    const [from, to] = [roomName(source), roomName(receiver)];
    return this.layout === 'above' ? phrase`${from} above ${to}` : phrase`${from} beside ${to}`;
  }

  get group(): string | undefined {
    return storeyOf(this.elements[0])?.text('Name');
  }

  get layout(): 'above' | 'beside' {
    return this.neighbours.separators.at(0)?.panel.kind === 'slab' ? 'above' : 'beside';
  }

  get area(): number {
    return this.neighbours.separators.reduce((sum, { region }) => sum + region.area, this.neighbours.openArea);
  }

  volumeOf(room: 'source' | 'receiver'): number | undefined {
    const solid = this.neighbours[room]?.solid;
    return solid?.isClosed ? solid.volume : undefined;
  }
}
