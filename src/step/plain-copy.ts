// web-ifc gives no mesh, or a wrong one, for much that our reader forgives. So it gets each instance in plain spelling.
import { Byte, isDigit, skipTrivia } from './characters.js';
import type { StepFile } from './file.js';
import { findStringEnd } from './strings.js';

/** web-ifc holds instance numbers in 32 bits. */
const LARGEST_ID = 2 ** 30;
/** For the sign, digits and equals sign of an id, and the line's end. */
const ROOM_FOR_ID = 32;
/** A renumbered reference grows from no less than two characters to no more than ten. */
const GROWTH = 5;

/** What each byte outside a text becomes: names go into capitals, and * into $. 0 for those that need more care. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte <= Byte.Space || byte === Byte.Apostrophe || byte === Byte.Slash) return 0;
  if (byte === Byte.Star) return Byte.Dollar;
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
});

/** The instance number of each row in the copy. */
export function numberingOf({ rows }: StepFile): (row: number) => number {
  return rows.largestId > LARGEST_ID ? (row) => row + 1 : (row) => rows.ids[row];
}

/** A line for each row. Copied as bytes, since there can be hundreds of thousands. */
export function copyOfRows(step: StepFile, included: readonly number[]): Buffer {
  const { bytes, rows, ids } = step;
  const names = step.entityNames.map((name) => name.toUpperCase());
  const idOf = numberingOf(step);
  const renumbers = rows.largestId > LARGEST_ID;
  let room = 0;
  for (const row of included)
    room += ROOM_FOR_ID + names[rows.types[row]].length + rows.ends[row] - rows.argumentStarts[row];
  const copy = Buffer.allocUnsafe(renumbers ? room * GROWTH : room);
  let size = 0;
  for (const row of included) {
    size = put(names[rows.types[row]], copy, put(`#${idOf(row)}=`, copy, size));
    const end = rows.ends[row];
    for (let at = rows.argumentStarts[row]; at < end;) {
      const plain = PLAIN[bytes[at]];
      if (renumbers && plain === Byte.Hash) {
        let id = 0;
        while (isDigit(bytes[++at])) id = id * 10 + (bytes[at] - Byte.Zero);
        size = put(`#${idOf(ids.rowOf(id))}`, copy, size);
      } else if (plain !== 0) {
        copy[size++] = plain;
        at++;
      } else if (bytes[at] === Byte.Apostrophe) {
        const next = findStringEnd(bytes, at, end) + 1 || end;
        // No shape depends on a text, so its escapes need not be trusted to web-ifc.
        size = put("''", copy, size);
        at = next;
      } else at = Math.max(at + 1, skipTrivia(bytes, at, end));
    }
    copy[size++] = Byte.LineFeed;
  }
  return copy.subarray(0, size);
}

/** Returns where the text ends. For so few characters, Buffer.write takes longer. */
function put(text: string, target: Buffer, start: number): number {
  for (let at = 0; at < text.length; at++) target[start + at] = text.charCodeAt(at);
  return start + text.length;
}
