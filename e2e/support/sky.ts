import type { Page } from '@playwright/test';
import { expect } from './test';

/** Where a position is on a whole-sky Mollweide map, from -1 to 1 across and down. */
export function mollweide(lonDeg: number, latDeg: number) {
  const lat = (latDeg * Math.PI) / 180;
  let angle = lat;
  for (let step = 0; step < 30; step++) {
    angle -=
      (2 * angle + Math.sin(2 * angle) - Math.PI * Math.sin(lat)) / (2 + 2 * Math.cos(2 * angle));
  }
  const east = ((lonDeg + 180) % 360) - 180;
  return { x: (-east / 180) * Math.cos(angle), y: -Math.sin(angle) };
}

/**
 * Finds the yellow spot, the top of the colour scale, in a screenshot of the map. It gives its place
 * on the page, and within the sky's ellipse from -1 to 1, judged from the pixels alone.
 */
export async function brightSpot(page: Page) {
  const surface = page.getByTestId('sky-map').locator('.sky-map-surface');
  const box = (await surface.boundingBox())!;
  const png = (await page.screenshot({ clip: box })).toString('base64');
  const spot = await page.evaluate(async (png) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    const sky = { left: width, right: 0, top: height, bottom: 0 };
    const yellow = { x: 0, y: 0, count: 0 };
    for (let i = 0; i < width * height; i++) {
      const [x, y, red, green, blue] = [
        i % width,
        Math.floor(i / width),
        ...data.subarray(4 * i, 4 * i + 3),
      ];
      // The background of the light theme's sky is the only large area of pure white.
      if (
        red + green + blue === 765 &&
        data[4 * (i + 1) + 2] === 255 &&
        data[4 * (i + width) + 2] === 255
      ) {
        Object.assign(sky, {
          left: Math.min(sky.left, x),
          right: Math.max(sky.right, x),
          top: Math.min(sky.top, y),
          bottom: Math.max(sky.bottom, y),
        });
      }
      if (red > 200 && green > 190 && blue < 90)
        Object.assign(yellow, { x: yellow.x + x, y: yellow.y + y, count: yellow.count + 1 });
    }
    return {
      sky,
      count: yellow.count,
      x: yellow.x / yellow.count,
      y: yellow.y / yellow.count,
      height,
    };
  }, png);
  expect(spot.count).toBeGreaterThan(10);
  const halfHeight = (spot.sky.bottom - spot.sky.top) / 2;
  return {
    page: { x: box.x + spot.x, y: box.y + spot.y },
    x: (spot.x - box.width / 2) / (2 * halfHeight),
    y: (spot.y - box.height / 2) / halfHeight,
  };
}
