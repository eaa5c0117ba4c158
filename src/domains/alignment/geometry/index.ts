export { cantAt, lengthOf, positionAt, startsOf, type Position } from './along.js';
export { pointsFromSegments, segmentsFromPoints } from './intersection-points.js';
export { cubicRate, directionBetween, planAt, type PlanPosition } from './plan.js';
export { profileAt, radiusOf, type ProfilePosition } from './profile.js';
export { distanceAt, stationAt } from './along.js';
