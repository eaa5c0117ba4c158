/** For each `rotationPoint`, how far the left rail is raised when the right one lies `cant` above it. */
export const LEFT_RAIL: ReadonlyMap<string, (cant: number) => number> = new Map([
  ['insideRail', (cant: number) => Math.max(0, -cant)],
  ['center', (cant: number) => 0 - cant / 2],
  ['outsideRail', (cant: number) => Math.min(0, 0 - cant)],
  ['leftRail', () => 0],
  ['rightRail', (cant: number) => 0 - cant],
]);
