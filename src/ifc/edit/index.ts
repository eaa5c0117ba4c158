import { phrase, Unknown, type MaybeAsync } from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import type { Instance } from '../instance.js';
import type { IfcModel } from '../model.js';
import { cached } from '../view/cache.js';
import { changeClass } from './change-class.js';
import { Draft } from './draft.js';
import { assignLayers, materialNamed, type Layer } from './layers.js';
import { setProperty, type PropertyOptions, type PropertyValue } from './properties.js';
import { readAgain, serialise } from './serialise.js';
import { relate, rivalsOf, unrelate, type RelationKind } from './relations.js';
import { remove } from './remove.js';
import { EditError, type Attributes, type Change, type NewInstance, type Outcome, type Target } from './types.js';

const editable = new WeakSet<Dataset>();

export const NOT_EDITABLE = new Unknown(phrase`it changes the model: run "ifcrules enrich"`);

/** Marks a dataset as one whose edits are collected. */
export function allowEditing(dataset: Dataset): Dataset {
  editable.add(dataset);
  return dataset;
}

export const canEdit = (dataset: Dataset): boolean => editable.has(dataset);

/** Runs the body of an editing action. Where it may not edit, or an edit is refused, the result says why. */
export async function editing<Result>(dataset: Dataset, edit: () => MaybeAsync<Result>): Promise<Result | Unknown> {
  if (!canEdit(dataset)) return NOT_EDITABLE;
  try {
    return await edit();
  } catch (error) {
    if (error instanceof EditError) return new Unknown(error.phrase);
    throw error;
  }
}

export type { Layer } from './layers.js';
export type { PropertyOptions, PropertyValue, TableValue } from './properties.js';
export type { RelationKind } from './relations.js';
export { EditError, NewInstance } from './types.js';
export type { Attributes, AttributeValue, Change, Outcome, Target } from './types.js';

/** Collects edits to a model, which itself stays as it was read. An edit that cannot be made throws an EditError. */
export class Editor {
  private readonly draft: Draft;

  constructor(readonly model: IfcModel) {
    this.draft = new Draft(model);
  }

  get hasEdits(): boolean {
    return this.draft.contents.size > 0 || this.draft.removed.size > 0;
  }

  get changes(): readonly Change[] {
    return this.draft.changes;
  }

  /** An IfcRoot needs a seed for its GlobalId. Equal instances without an owner, such as points, are shared. */
  add(className: string, attributes: Attributes, seed?: string): NewInstance {
    return this.draft.add(className, attributes, seed);
  }

  update(target: Target, attributes: Attributes): void {
    this.draft.update(target, attributes);
  }

  /** Also removes the references to it, and what only it used. */
  remove(target: Target): void {
    remove(this.draft, target);
  }

  /** Returns whether the class was another; only then are the attributes set. */
  changeClass(instance: Instance, className: string, attributes: Attributes = {}): boolean {
    return changeClass(this.draft, instance, className, attributes);
  }

  /** For objects, types and materials. `set` may be a class such as IFC2X3's IfcThermalMaterialProperties. */
  setProperty(target: Target, set: string, name: string, value: PropertyValue, options: PropertyOptions): Outcome {
    return setProperty(this.draft, target, set, name, value, options);
  }

  /** The model's material of this name, or a new one. */
  material(name: string): Target {
    return materialNamed(this.draft, name);
  }

  /** Takes the place of the target's own material. */
  assignLayers(target: Target, layers: readonly Layer[], origin: string, isGuess?: boolean): Outcome {
    return assignLayers(this.draft, target, layers, origin, isGuess);
  }

  /** Where IFC allows only one whole, container, opening or host, this takes the place of the earlier one. */
  relate(kind: RelationKind, relating: Target, related: Target, origin: string): Outcome {
    return relate(this.draft, kind, relating, related, origin);
  }

  /** What `relate` would take the related thing away from. */
  rivals(kind: RelationKind, relating: Target, related: Target): Target[] {
    return rivalsOf(this.draft, kind, relating, related);
  }

  /** Returns whether there was such a relation. With an origin, the summary lists its removal. */
  unrelate(kind: RelationKind, relating: Target, related: Target, origin?: string): boolean {
    return unrelate(this.draft, kind, relating, related, origin);
  }

  /** Writes a new instance as an entity that the schema lacks: its first `kept` arguments, and then others as STEP text. */
  writeAs(standIn: NewInstance, className: string, kept: number, others: readonly string[]): void {
    this.draft.foreign.set(standIn, { className, kept, others });
  }

  report(change: Change): void {
    this.draft.changes.push(change);
  }

  /** The STEP text with the edits; like `model.step.bytes`, unzipped and never UTF-16. */
  toBytes(): Buffer {
    return serialise(this.draft).bytes;
  }

  /** The model that `toBytes` gives. It takes over the shapes that were worked out for this one. */
  toModel(): IfcModel {
    return readAgain(this.draft);
  }
}

export const editorOf = cached((model: IfcModel): Editor => new Editor(model));
