import { nearestName } from '../schema/nearest-name.js';
import { SET_VERSIONS, standardSet, standardSetNames } from '../schema/standard-sets.js';

/** A hint where `Set.Name` is standard in no IFC version but close to one that is. It would quietly find nothing. */
export function slipInName(written: string): string | undefined {
  const [, setName, name] = /^((?:Pset|Qto)_[^.*]+)\.([^.]+)/i.exec(written) ?? [];
  if (!setName) return undefined;
  const sets = SET_VERSIONS.flatMap((version) => standardSet(version, setName) ?? []);
  if (sets.length === 0) {
    const meant = nearestName(setName, SET_VERSIONS.flatMap(standardSetNames));
    return meant && `"${setName}" is not a standard set. Did you mean "${meant}"?`;
  }
  const names = sets.flatMap((set) => [...set.properties.keys()]);
  const meant = names.includes(name) || name.includes('*') ? undefined : nearestName(name, names);
  return meant && `The standard ${setName} has no "${name}". Did you mean "${meant}"?`;
}
