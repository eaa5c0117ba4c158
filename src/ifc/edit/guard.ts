import { phrase, Unknown, type MaybeAsync } from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import { EditError } from './types.js';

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
