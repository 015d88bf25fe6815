/** For pictures that are put together from several parts. */
import type { Legend } from '../../figure/colour-scale';
import { type Labels, renamed } from '../../figure/labels';
import { besideEachOther, type Block, colourBarBlock } from '../../figure/legend';
import type { Box, Canvas, Mark, Scene } from '../../figure/scene';

/** A scene that is made for a box, and moved there. */
export function drawnIn(box: Box, canvas: Canvas, draw: (part: Canvas) => Scene): Mark {
  const { x, y, width, height } = box;
  return { kind: 'group', x, y, marks: draw({ ...canvas, width, height }).marks };
}

/** In font sizes. */
const TALLEST_BAR = 20;

/** A colour bar for the right of a picture. Its width includes a gap before it. */
export function colourBarBeside(legend: Legend, labels: Labels, canvas: Canvas): Block {
  const { fontPx } = canvas;
  const height = Math.max(1, Math.min(TALLEST_BAR * fontPx, canvas.height - 2 * fontPx));
  const bars = renamed([legend], labels).map((bar) => colourBarBlock(bar, height, canvas));
  const { marks, width } = besideEachOther(bars, fontPx);
  const y = (canvas.height - height) / 2;
  return { width, height, marks: [{ kind: 'group', x: canvas.width - width, y, marks }] };
}
