import type { FigureFormat } from '../../../engine/figure/paper';

/** A saved page offers only SVG, since the other painters would add megabytes to it. */
export const OFFERED_FORMATS: FigureFormat[] = ['svg', 'pdf', 'png'];
