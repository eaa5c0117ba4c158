/** The key values that are written. The model knows no status or purpose, so all is a planned main axis. */
export const KEYS = {
  line: ['Achselementtyp', 1, 'Gerade'],
  arc: ['Achselementtyp', 2, 'Kreisbogen, tangential'],
  clothoid: ['Achselementtyp', 12, 'Klothoide'],
  parabola: ['Ausrundungstyp', 13, 'Parabel 2. Grades'],
  planned: ['Bestandsstatus', 3, 'geplant/neu'],
  mainAxis: ['Art_Achse', 1, 'Hauptachse'],
  mainCarriageway: ['Art_Gradiente', 1, 'Hauptfahrbahn'],
  ground: ['Art_DGM', 1, 'Urgelände'],
  ordinaryEdge: ['Seiteneigenschaft', 1, 'normale Seite'],
} as const;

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
