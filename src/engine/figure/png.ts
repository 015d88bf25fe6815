import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import { bytesOf, FONT } from './font';
import { withResolution } from './png-encoder';
import type { Scene } from './scene';
import { sceneSvg } from './scene-svg';

const METRES_PER_POINT = 0.0254 / 72;

let started: Promise<void> | undefined;

/**
 * A scene in points as a PNG that knows its printed size. The rasteriser is part of this module, so
 * that the picture is the same everywhere. It weighs megabytes: load it with `import()`.
 */
export async function scenePng(scene: Scene, widthPx: number): Promise<Uint8Array> {
  await (started ??= initWasm(bytesOf(wasmUrl)));
  const font = { fontBuffers: [FONT], defaultFontFamily: 'Inter' };
  const renderer = new Resvg(sceneSvg(scene, { widthPx }), { font });
  try {
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    return withResolution(png, Math.round(widthPx / (scene.width * METRES_PER_POINT)));
  } finally {
    renderer.free();
  }
}
