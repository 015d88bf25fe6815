import type { Host, InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';

/** Catalogs shrink some ten times; only endless repetition comes near deflate's limit of 1,032. */
const BOMB_RATIO = 500;
/** Up to here any ratio passes, since a nearly blank sky map does shrink that well. */
const ANY_RATIO_BYTES = 2 ** 30;

/** Refuses a file of which `packedBytes` inflate to `inflatedBytes`, if that is too much. */
export function checkInflation(file: string, packedBytes: number, inflatedBytes: number): void {
  const remedy = 'If it really is a table, unpack it yourself and open the result.';
  if (inflatedBytes > LIMITS.inflatedBytes) {
    const cause = `It unpacks to more than the limit of ${LIMITS.inflatedBytes / 2 ** 30} GiB.`;
    throw new InputError({ file, cause, remedy });
  }
  if (inflatedBytes > Math.max(ANY_RATIO_BYTES, BOMB_RATIO * packedBytes)) {
    const cause = `It unpacks to over 1 GiB and over ${BOMB_RATIO} times its size, which is past the limit for compressed files.`;
    throw new InputError({ file, cause, remedy });
  }
}

/** A file and a host that together hold all that comes out of the file, at any depth, to the limits. */
export function metered(file: InputFile, host: Host): { file: InputFile; host: Host } {
  let packedBytes = 0;
  let inflatedBytes = 0;
  const read = (start: number, end: number): Promise<Uint8Array> => {
    packedBytes += Math.min(end, file.size) - start;
    return file.read(start, end);
  };
  async function* counted(parts: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const part of parts) {
      inflatedBytes += part.length;
      checkInflation(file.name, Math.min(packedBytes, file.size), inflatedBytes);
      yield part;
    }
  }
  return {
    file: { name: file.name, size: file.size, read },
    host: { spool: (name, parts) => host.spool(name, counted(parts)) },
  };
}
