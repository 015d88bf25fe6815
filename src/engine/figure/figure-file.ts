import { type FigureFormat, millimetres } from './paper';
import type { Scene } from './scene';
import { sceneSvg } from './scene-svg';

/** A scene in points, ready to be saved. */
export interface Figure {
  scene: Scene;
  title: string;
  /** The width of a PNG of it. */
  widthPx: number;
  /** The user chose that width, so an SVG has it too, in place of its size on paper. */
  isInPixels: boolean;
}

export interface FigureFile {
  bytes: Uint8Array;
  /** The characters that the font lacks, which are drawn as boxes. */
  missing: string[];
}

export function figureSvg({ scene, title, widthPx, isInPixels }: Figure): string {
  if (isInPixels) return sceneSvg(scene, { title, widthPx });
  const [width, height] = [scene.width, scene.height].map((length) => `${millimetres(length)}mm`);
  return sceneSvg(scene, { title, size: { width, height } });
}

/** The painters for PNG and PDF are loaded when they are first asked for. */
export async function figureFile(figure: Figure, format: FigureFormat): Promise<FigureFile> {
  if (format === 'svg') return { bytes: new TextEncoder().encode(figureSvg(figure)), missing: [] };
  const { scene, missing } = (await import('./font')).inInter(figure.scene);
  const bytes =
    format === 'png'
      ? await (await import('./png')).scenePng(scene, figure.widthPx)
      : (await import('./pdf')).scenePdf(scene, figure.title);
  return { bytes, missing };
}
