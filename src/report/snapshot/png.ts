import { deflateSync, gzipSync } from 'node:zlib';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

export function pngOf(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const rowSize = 3 * width;
  // Each row starts with its filter, and 0 is none: flat colours pack well as they are.
  const rows = new Uint8Array((rowSize + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * rowSize, (y + 1) * rowSize), y * (rowSize + 1) + 1);
  const header = Buffer.concat([bigEndian(width), bigEndian(height), Buffer.from(EIGHT_BIT_RGB)]);
  const data = deflateSync(rows, { level: 4 });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', data), chunk('IEND', Buffer.alloc(0))]);
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type, 'latin1'), data]);
  // zlib.crc32 came only with Node 20.15, but gzip's trailer holds the same checksum.
  const packed = gzipSync(body, { level: 0 });
  return Buffer.concat([bigEndian(data.length), body, bigEndian(packed.readUInt32LE(packed.length - 8))]);
}
