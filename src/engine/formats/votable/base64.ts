import type { Piece } from './declarations';

/** Undefined when the text is not base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    // Some writers pad each part that they encode, and `atob` takes padding only at the end.
    const binary = text.split(/=+/).map(atob).join('');
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  } catch {
    return undefined;
  }
}

/** The bytes of a STREAM, whose text may be cut anywhere. */
export async function* decodeStream(
  pieces: AsyncIterable<Piece>,
  damaged: (cause: string) => Error,
): AsyncGenerator<Uint8Array> {
  const decode = (text: string): Uint8Array => {
    const bytes = fromBase64(text);
    if (!bytes) throw damaged('The STREAM is not valid base64.');
    return bytes;
  };
  let rest = '';
  for await (const { base64 } of pieces) {
    const text = rest + base64.replace(/\s+/g, '');
    const whole = text.length - (text.length % 4);
    rest = text.slice(whole);
    yield decode(text.slice(0, whole));
  }
  yield decode(rest);
}
