import type { Choice, Page } from '../contract.js';
import type { Child } from '../dom.js';
import { alignmentDetails } from './alignment.js';
import { elementDetails } from './element.js';
import { findingDetails } from './finding.js';
import { junctionDetails } from './junction.js';
import { roomPairDetails } from './room-pair.js';

export function detailsOf(choice: Choice, page: Page): Child {
  switch (choice.kind) {
    case 'finding':
      return findingDetails(choice.item, page);
    case 'element':
      return elementDetails(choice.item, page);
    case 'junction':
      return junctionDetails(choice.item, page);
    case 'roomPair':
      return roomPairDetails(choice.item);
    case 'alignment':
      return alignmentDetails(choice.item, page);
  }
}
