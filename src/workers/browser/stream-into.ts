/** Chromium's stream of a file has been seen to stop for good, so each read gets only this long. */
const PATIENCE_MS = 2000;

type Room = Uint8Array<ArrayBuffer>;

async function readSome(reader: ReadableStreamBYOBReader, room: Room): Promise<Room | undefined> {
  // The timer also keeps the reader from being collected while it waits.
  const timer = setTimeout(() => void reader.cancel().catch(() => undefined), PATIENCE_MS);
  const { value, done } = await reader.read(room).finally(() => clearTimeout(timer));
  return done ? undefined : value;
}

/**
 * Reads a blob into the start of `room`, which it takes over. That is about twice as quick as
 * `arrayBuffer`, whose memory is always fresh. It gives nothing after any trouble at all.
 */
export async function streamInto(room: ArrayBuffer, blob: Blob): Promise<Room | undefined> {
  try {
    const reader = blob.stream().getReader({ mode: 'byob' });
    let [buffer, filled] = [room, 0];
    while (filled < blob.size) {
      const some = await readSome(reader, new Uint8Array(buffer, filled, blob.size - filled));
      if (!some) return undefined;
      buffer = some.buffer;
      filled += some.length;
    }
    // A fault in reading may show only now, as an error in place of the end.
    const more = await readSome(reader, new Uint8Array(1));
    return more ? undefined : new Uint8Array(buffer, 0, filled);
  } catch {
    return undefined;
  }
}
