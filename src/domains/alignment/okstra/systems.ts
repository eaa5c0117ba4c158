/** The codes of `System_2D` whose EPSG equivalent is known. */
export const SYSTEMS: ReadonlyMap<string, string> = new Map([
  ['132', 'EPSG:25832'],
  ['133', 'EPSG:25833'],
  ['200', 'EPSG:31466'],
  ['300', 'EPSG:31467'],
  ['400', 'EPSG:31468'],
  ['500', 'EPSG:31469'],
  ['734', 'EPSG:2398'],
]);
