import fontUrl from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import { figureSvg, type Figure } from './sky-figure';

function bytesOf(dataUrl: string): Uint8Array<ArrayBuffer> {
  const text = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

let started: Promise<void> | undefined;

/**
 * The SVG figure as a PNG, `widthPx` wide. The rasteriser and the font are part of this module, so
 * that the picture is the same everywhere. They weigh megabytes: load it with `import()`.
 */
export async function figurePng(figure: Figure): Promise<Uint8Array> {
  await (started ??= initWasm(bytesOf(wasmUrl)));
  const font = { fontBuffers: [bytesOf(fontUrl)], defaultFontFamily: 'Inter' };
  const renderer = new Resvg(figureSvg(figure), { font });
  try {
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    return png;
  } finally {
    renderer.free();
  }
}
