import { Measure, phrase } from '../../../engine/index.js';
import { Handle, ValueEncoder, type BuilderValue } from '../builder/values.js';
import { Instance } from '../instance.js';
import type { IfcModel } from '../model.js';
import type { ExpressType } from '../schema/index.js';
import { unitsOf } from '../view/index.js';
import { EditError, type AttributeValue } from './types.js';

/** Writes values in the schema and in all the units of an existing model. */
export class ModelEncoder extends ValueEncoder {
  constructor(private readonly model: IfcModel) {
    super(model.schema, 1);
  }

  write(value: AttributeValue, type: ExpressType): string {
    const count = Array.isArray(value) ? value.length : 1;
    if (value !== null && type.kind === 'aggregate' && count < type.min) {
      throw new EditError(phrase`a list needs at least ${type.min} ${type.min === 1 ? phrase`item` : phrase`items`}`);
    }
    return this.encode(this.withHandles(value), type);
  }

  protected override fromSi(si: number, typeName: string): number {
    const value = unitsOf(this.model).fromSi(si, typeName);
    if (Number.isNaN(value) && !Number.isNaN(si)) {
      throw new EditError(phrase`the model's unit for ${typeName} cannot be converted from SI`);
    }
    return value;
  }

  private withHandles(value: AttributeValue): BuilderValue {
    if (value === null || typeof value !== 'object' || value instanceof Measure || value instanceof Handle) {
      return value;
    }
    if (value instanceof Instance) {
      if (value.model !== this.model) throw new EditError(phrase`${value.label} belongs to another model`);
      if (!value.entity) throw new EditError(phrase`${value.label} is of no class of ${this.model.schema.version}`);
      return new Handle(value.id, value.entity);
    }
    if ('type' in value) return { type: value.type, value: this.withHandles(value.value) };
    return value.map((item) => this.withHandles(item));
  }
}
