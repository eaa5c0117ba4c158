import { allSchemas, type NamedType } from '../../public/core.js';

/** A specification's IFC version is only a remark, so names of every version count. */
export const dataTypesNamed = (name: string): NamedType[] => allSchemas().flatMap((schema) => schema.type(name) ?? []);

/** The proper spelling of a data type given in any case. */
export const findDataType = (name: string): string | undefined => dataTypesNamed(name)[0]?.name;
