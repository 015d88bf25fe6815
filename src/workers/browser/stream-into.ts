/** Chromium's stream of a file has been seen to stop for good, so it gets only this long. */
const PATIENCE_MS = 2000;

/**
 * Reads a blob into the start of `room`, which it takes over. That is about twice as quick as
 * `arrayBuffer`, whose memory is always fresh. It gives nothing after any trouble at all.
 */
export async function streamInto(
  room: ArrayBuffer,
  blob: Blob,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const reader = blob.stream().getReader({ mode: 'byob' });
    // The timer also keeps the reader from being collected while it waits.
    timer = setTimeout(() => void reader.cancel().catch(() => undefined), PATIENCE_MS);
    let [buffer, filled] = [room, 0];
    while (filled < blob.size) {
      const { value, done } = await reader.read(new Uint8Array(buffer, filled, blob.size - filled));
      if (done) return undefined;
      buffer = value.buffer;
      filled += value.length;
    }
    // A file that changed on disk may show it only now, as an error in place of the end.
    const { done } = await reader.read(new Uint8Array(1));
    return done ? new Uint8Array(buffer, 0, filled) : undefined;
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}
