// Dwellings are not here: they need the connections, which in turn ask which spaces are rooms.
export { usesIn } from './names.js';
export { heatedOf, isRoom, outdoorOf, roomOf, roomsOf, useOf, type Sourced } from './rooms.js';
export { SPACE_SETTINGS, type SpaceSettings } from './settings.js';
