import type { GpuPainterLoader } from './painter';

const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** Whether WebGL runs on a GPU or, if that will do, at all. */
function hasWebGl(onGpu: boolean): boolean {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2', { failIfMajorPerformanceCaveat: onGpu });
  if (!gl) return false;
  const details = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer = String(gl.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !onGpu || !SOFTWARE.test(renderer);
}

let isUsable: boolean | undefined;

/**
 * deck.gl where there is a GPU: WebGL in software is slower than the 2D canvas.
 * `?renderer=deck` or `?renderer=canvas` in the page's address overrides the choice.
 */
export const loadGpuPainter: GpuPainterLoader = async (host, onLost) => {
  const forced = new URLSearchParams(location.search).get('renderer');
  if (forced === 'canvas' || !(isUsable ??= hasWebGl(forced !== 'deck'))) return null;
  const { createDeckPainter } = await import('./deck-painter');
  return createDeckPainter(host, onLost);
};
