/** Inter, for the painters that carry their own font. It is large: load them with `import()`. */
import fontUrl from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline';
import { range } from 'd3-array';
import type { Mark, Scene } from './scene';

/** The bytes of a file that is inlined in the bundle. */
export function bytesOf(dataUrl: string): Uint8Array<ArrayBuffer> {
  const text = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export const FONT_BASE64 = fontUrl.slice(fontUrl.indexOf(',') + 1);
export const FONT = bytesOf(fontUrl);

/** The code points below U+FFFF that the font has, from the segments of its format 4 `cmap`. */
function codePoints(): Set<number> {
  const file = new DataView(FONT.buffer);
  const records = (start: number, count: number, size: number): number[] =>
    range(start, start + count * size, size);
  const entry = records(12, file.getUint16(4), 16).find(
    (at) => String.fromCharCode(...FONT.subarray(at, at + 4)) === 'cmap',
  ) as number;
  const cmap = file.getUint32(entry + 8);
  const table = records(cmap + 4, file.getUint16(cmap + 2), 8)
    .map((at) => cmap + file.getUint32(at + 4))
    .find((at) => file.getUint16(at) === 4) as number;
  const bytes = file.getUint16(table + 6);
  const ends = records(table + 14, bytes / 2 - 1, 2);
  return new Set(
    ends.flatMap((at) => range(file.getUint16(at + bytes + 2), file.getUint16(at) + 1)),
  );
}

/** Inter has no sign for the Sun, but a letter of the same shape. */
const LOOK_ALIKES: Record<string, string> = { '☉': 'ʘ', '⊙': 'ʘ' };
const NO_GLYPH = '□';

/** The scene with only characters that Inter has, and those that had to give way to a box. */
export function inInter(scene: Scene): { scene: Scene; missing: string[] } {
  const [known, missing] = [codePoints(), new Set<string>()];
  function glyphOf(character: string): string {
    if (character >= ' ' && known.has(character.codePointAt(0) as number)) return character;
    if (/\s/.test(character)) return ' ';
    if (!LOOK_ALIKES[character]) missing.add(character);
    return LOOK_ALIKES[character] ?? NO_GLYPH;
  }
  function set(mark: Mark): Mark {
    if (mark.kind === 'group') return { ...mark, marks: mark.marks.map(set) };
    if (mark.kind !== 'text') return mark;
    return { ...mark, text: Array.from(mark.text.normalize(), glyphOf).join('') };
  }
  return { scene: { ...scene, marks: scene.marks.map(set) }, missing: [...missing] };
}
