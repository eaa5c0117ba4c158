import { Unknown } from '../engine/index.js';
import { LOADED_COPIES } from './api/copies.js';

export * from './api/library.js';

LOADED_COPIES.add(Unknown);
