/** Chromium's stream of a file has been seen to stop for good. This long without a byte ends it. */
const PATIENCE_MS = 1500;

/**
 * Reads a blob into the start of `room`, which it takes over. That is much quicker than
 * `arrayBuffer`, whose memory is always fresh. It gives nothing after any trouble at all.
 */
export async function streamInto(
  room: ArrayBuffer,
  blob: Blob,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  let [buffer, filled, filledBefore, stalled] = [room, 0, 0, false];
  let watch: ReturnType<typeof setInterval> | undefined;
  try {
    const reader = blob.stream().getReader({ mode: 'byob' });
    // The timer also keeps the reader from being collected while it waits.
    watch = setInterval(() => {
      stalled ||= filled === filledBefore;
      if (stalled) reader.cancel().catch(() => undefined);
      filledBefore = filled;
    }, PATIENCE_MS);
    for (const { size } = blob; filled < size;) {
      const { value, done } = await reader.read(new Uint8Array(buffer, filled, size - filled));
      if (done) return undefined;
      buffer = value.buffer;
      filled += value.length;
    }
    // A fault in reading may show only now, as an error in place of the end.
    const { done } = await reader.read(new Uint8Array(1));
    return done && !stalled ? new Uint8Array(buffer, 0, filled) : undefined;
  } catch {
    return undefined;
  } finally {
    clearInterval(watch);
  }
}
