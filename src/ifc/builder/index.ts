export { IfcBuilder, type Attributes, type BuilderOptions, type Relationship } from './builder.js';
export { frameAt, type Frame, type Vector } from './frames.js';
export type { LengthUnit, SpatialStructure } from './project.js';
export * from './shapes.js';
export { buildModel } from './spec/build-model.js';
export { SpecError } from './spec/input.js';
export type { ElementSpec } from './spec/types.js';
export { BuilderError, Handle, type BuilderValue, type TypedValue } from './values.js';
