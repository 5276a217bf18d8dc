// Serves a chequered PNG of any size at /pictures/1600x900.png, or /pictures/name-1600x900.png. `?delay=300` holds it back.
import { setTimeout } from 'node:timers/promises';
import { crc32, deflateSync } from 'node:zlib';

function chunk(type, data) {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

function png(width, height) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  // Each row starts with the number of its filter.
  const rows = [0, 1].map((odd) =>
    Buffer.from({ length: width + 1 }).map((_, x) => x && (((x >> 6) + odd) % 2 ? 120 : 190)),
  );
  const pixels = Buffer.concat(Array.from({ length: height }, (_, y) => rows[(y >> 6) % 2]));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(pixels)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The picture that a path asks for, if it asks for one. */
export function pictureAt(path) {
  const [, width, height] = /^\/pictures\/(?:.*\D)?(\d+)x(\d+)\.png$/.exec(path) ?? [];
  return width && png(+width, +height);
}

export async function picturesMiddleware(context, next) {
  const picture = pictureAt(context.path);
  if (!picture) return next();
  await setTimeout(+(context.query.delay ?? 0));
  context.type = 'image/png';
  context.body = picture;
}
