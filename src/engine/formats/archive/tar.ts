import type { InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { FETCH_AGAIN, hasMagic } from '../binary';

export const TAR_BLOCK_BYTES = 512;
const LONGEST_NAME_BYTES = 1 << 16;

const decoder = new TextDecoder();
const textOf = (bytes: Uint8Array): string => decoder.decode(bytes).split('\0')[0];

export function isTar(head: Uint8Array): boolean {
  return hasMagic(head, 'ustar\0', 257) || hasMagic(head, 'ustar  \0', 257);
}

/** Octal digits or, past 8 GiB, a marked big-endian number. */
function sizeOf(header: Uint8Array): number {
  return header[124] & 0x80
    ? header.subarray(125, 136).reduce((size, byte) => size * 256 + byte, 0)
    : parseInt(textOf(header.subarray(124, 136)), 8);
}

function pathOf(header: Uint8Array): string {
  const prefix = hasMagic(header, 'ustar\0', 257) ? textOf(header.subarray(345, 500)) : '';
  return `${prefix}/${textOf(header.subarray(0, 100))}`;
}

/** The plain files in a tar file, each with the range of its bytes. */
export async function* listTar(
  file: InputFile,
): AsyncGenerator<{ path: string; start: number; end: number }> {
  let longPath: string | undefined;
  let longSize: string | undefined;
  for (let at = 0; at < file.size;) {
    const start = at + TAR_BLOCK_BYTES;
    const header = await file.read(at, start);
    if (header.every((byte) => byte === 0)) return;
    const end = start + (longSize ? Number(longSize) : sizeOf(header));
    if (!(isTar(header) && end >= start && end <= file.size)) {
      const cause = 'The tar file is truncated or damaged.';
      throw new InputError({ file: file.name, place: `byte ${at}`, cause, remedy: FETCH_AGAIN });
    }
    const kind = String.fromCharCode(header[156]);
    if (kind === 'L' || kind === 'x') {
      // GNU and POSIX each put a long name in an entry ahead of the file; POSIX a large size too.
      const text = textOf(await file.read(start, Math.min(end, start + LONGEST_NAME_BYTES)));
      longPath = kind === 'L' ? text : /^\d+ path=(.*)$/m.exec(text)?.[1];
      longSize = kind === 'x' ? /^\d+ size=(\d+)$/m.exec(text)?.[1] : undefined;
    } else {
      if (kind === '0' || kind === '\0') yield { path: longPath ?? pathOf(header), start, end };
      longPath = longSize = undefined;
    }
    at = Math.ceil(end / TAR_BLOCK_BYTES) * TAR_BLOCK_BYTES;
  }
}
