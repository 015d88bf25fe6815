import { Deck, OrthographicView, type Layer } from '@deck.gl/core';
import { BitmapLayer, ScatterplotLayer } from '@deck.gl/layers';
import type { Dot } from '../../../../engine/figure/dots';
import { packColour } from '../../../../engine/figure/palette';
import { pixelRatio } from './canvas-painter';
import type { Painter, Picture } from './painter';

function channelsOf({ colour }: Dot): [number, number, number] {
  const bytes = packColour(colour);
  return [bytes & 255, (bytes >>> 8) & 255, (bytes >>> 16) & 255];
}

function layersOf({ width, height, raster, dots }: Picture): Layer[] {
  return [
    new BitmapLayer({
      id: 'raster',
      image: new ImageData(raster.rgba, raster.columns, raster.rows),
      bounds: [0, height, width, 0],
    }),
    new ScatterplotLayer<Dot>({
      id: 'dots',
      data: dots,
      radiusUnits: 'pixels',
      getPosition: ({ x, y }) => [x, y],
      getRadius: ({ radius }) => radius,
      getFillColor: channelsOf,
      parameters: { depthCompare: 'always' },
    }),
  ];
}

/** Resolves once deck.gl can draw. `onLost` tells of a lost context or any later failure. */
export function createDeckPainter(host: HTMLElement, onLost: () => void): Promise<Painter> {
  const canvas = host.appendChild(document.createElement('canvas'));
  // Until its first picture, the 2D canvas underneath stays in view.
  canvas.style.visibility = 'hidden';
  return new Promise((resolve, reject) => {
    let pending: (() => void) | undefined;
    let loaded = false;
    const fail = (error: unknown): void => {
      if (loaded) return onLost();
      canvas.remove();
      reject(error);
    };
    const painter: Painter = {
      name: 'deck',
      paint(picture, done) {
        pending = done;
        const { width, height } = picture;
        const viewState = { target: [width / 2, height / 2] as [number, number], zoom: 0 };
        deck.setProps({ width, height, viewState, layers: layersOf(picture) });
      },
      destroy() {
        canvas.removeEventListener('webglcontextlost', fail);
        deck.setProps({ onError: () => undefined });
        deck.finalize();
        canvas.remove();
      },
    };
    const deck = new Deck({
      canvas,
      views: new OrthographicView({ flipY: true }),
      viewState: { target: [0, 0], zoom: 0 },
      useDevicePixels: pixelRatio(),
      deviceProps: { webgl: { antialias: false } },
      onError: fail,
      onLoad() {
        loaded = true;
        resolve(painter);
      },
      onAfterRender() {
        if (!pending) return;
        canvas.style.visibility = '';
        pending();
        pending = undefined;
      },
    });
    canvas.addEventListener('webglcontextlost', fail);
  });
}
