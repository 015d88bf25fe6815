import type { Stream } from '../../../engine/bytes';

/** The browser writes to a draft, and puts that in place only once all of it is written. */
export async function writeHandle(handle: FileSystemFileHandle, parts: Stream): Promise<void> {
  const file = await handle.createWritable();
  try {
    for await (const part of parts) await file.write(part as BufferSource);
  } catch (error) {
    await file.abort();
    throw error;
  }
  await file.close();
}
