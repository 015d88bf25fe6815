import { textWidth } from '../marks';
import type { Box, Mark } from '../scene';

/** The room that each text takes in a scene. */
export function textBoxes(marks: Mark[], left = 0, top = 0): (Box & { text: string })[] {
  return marks.flatMap((mark) => {
    if (mark.kind === 'group')
      return textBoxes(mark.marks, left + (mark.x ?? 0), top + (mark.y ?? 0));
    if (mark.kind !== 'text') return [];
    const { text, size, anchor, upright } = mark;
    const [x, y, length] = [left + mark.x, top + mark.y, textWidth(text, size)];
    const before = length * { start: 0, middle: 0.5, end: 1 }[anchor];
    return upright
      ? { text, x: x - size / 2, y: y + before - length, width: size, height: length }
      : { text, x: x - before, y: y - size / 2, width: length, height: size };
  });
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
