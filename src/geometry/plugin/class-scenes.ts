import { defineAnalysis, phrase, Unknown, valuePhrase, type Unevaluated } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import { productsOf, sceneOf, type Scene } from '../scene.js';
import { GEOMETRY_SETTINGS, type GeometrySettings } from './settings.js';

type ClassOptions = GeometrySettings & { readonly class: readonly string[] };

export const classScenes = defineAnalysis({
  name: 'scene',
  description: 'The shapes of all products of some classes, with an index of where they lie.',
  settings: [GEOMETRY_SETTINGS],
  options: ['class', 'form'],
  compute: (dataset: Dataset, options: ClassOptions & { readonly form: 'net' | 'gross' }) =>
    sceneOf(productsOf(dataset, options.class), options.form, options),
});

export function sceneOfClasses(dataset: Dataset, form: 'net' | 'gross', options: ClassOptions): Promise<Scene> {
  return classScenes.of(dataset, { ...options, form });
}

/** A product that could not be meshed might be anywhere. The first of them, if any, stands for all. */
export function doubtAbout(unplaced: readonly Unevaluated[]): Unknown[] {
  return unplaced
    .slice(0, 1)
    .map(({ thing, reason }) => new Unknown(phrase`${valuePhrase(thing)} might be near, but ${reason}`));
}
