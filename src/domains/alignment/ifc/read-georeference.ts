import { conversionOf, phrase, Unknown } from '../../../public/core.js';
import type { Georeference } from '../model.js';
import { UNKNOWN_CRS } from './names.js';
import type { Reading } from './reading.js';
import { type Row, rowsOfType, Unreadable } from './row.js';

export function readGeoreference(reading: Reading): Georeference {
  const { model } = reading;
  const conversion = ['IFCMAPCONVERSION', 'IFCMAPCONVERSIONSCALED'].flatMap((type) => rowsOfType(model, type)).at(0);
  const system = conversion?.one(1) ?? rowsOfType(model, 'IFCPROJECTEDCRS').at(0);
  if (model.ofClass('IfcRigidOperation').length > 0) {
    reading.report({ kind: 'unreadable', message: phrase`Georeferencing by IfcRigidOperation is not supported` });
  }
  const name = system?.text(0);
  const crs = name === UNKNOWN_CRS ? undefined : name;
  const toMap = conversion && reading.each(conversion, [conversion], (row) => toMapOf(reading, row, system)).at(0);
  return { ...(crs && { crs }), ...(toMap && { toMap }) };
}

function toMapOf(reading: Reading, conversion: Row, system: Row | undefined): Georeference['toMap'] {
  const isScaled = conversion.type === 'IFCMAPCONVERSIONSCALED';
  const factor = (at: number): number => (isScaled ? (conversion.optional(at) ?? 1) : 1);
  if (factor(8) !== factor(9)) throw new Unreadable(phrase`it scales east and north differently`);
  const written = (conversion.optional(7) || 1) * factor(8);

  const unit = system?.one(6);
  const declared = unit && conversionOf(unit.instance);
  const stated = declared && !(declared instanceof Unknown) ? declared.factor : undefined;
  // The scale should include the step from the project's unit to the map's, but often does not.
  const converted = (written * (stated ?? 1)) / reading.metres;
  const includesUnits = Math.abs(Math.log(converted)) < Math.abs(Math.log(written));
  const metres = stated ?? (includesUnits ? 1 : reading.metres);
  const toMap = {
    east: conversion.number(2, phrase`easting`) * metres,
    north: conversion.number(3, phrase`northing`) * metres,
    height: (conversion.optional(4) ?? 0) * metres,
    rotation: Math.atan2(conversion.optional(6) ?? 0, conversion.optional(5) ?? 1),
    scale: includesUnits ? converted : written,
  };
  const { scale, ...offsets } = toMap;
  return scale === 1 && Object.values(offsets).every((value) => value === 0) ? undefined : toMap;
}
