import { Option } from 'commander';
import { z } from 'zod';
import { FIGURE_SIZES, type FigureSize } from '../engine/figure/paper';
import type { Language } from '../engine/figure/scene';
import { checkFlags, parseNumber } from './flags';

export interface FigureFlags {
  title?: string;
  figureSize?: FigureSize;
  /** In pixels. */
  width?: number;
  dark?: boolean;
  caption?: boolean;
  credit?: string;
  language?: Language;
}

export function figureOptions(): Option[] {
  return [
    new Option('--title <text>', "the title of a .png, .svg or .pdf figure; '' for none"),
    new Option('--figure-size <size>', '88 mm wide, 180 mm wide or 16:9 (two-column)').choices(
      FIGURE_SIZES,
    ),
    new Option(
      '--width <pixels>',
      'the width of a .png or .svg figure (300 dpi or more; 1600 for a map)',
    ).argParser(parseNumber),
    new Option('--dark', 'draw the figure on a dark background'),
    new Option('--no-caption', 'leave the row count and the filters out of the figure'),
    new Option('--credit <text>', "whose data the figure shows (the table's name)"),
    new Option('--language <code>', 'the language of the figure (en)').choices(['en', 'es', 'fr']),
  ];
}

const widthSchema = z.object({ width: z.int().min(320).max(8192).optional() });

export function figureFlagsOf(flags: FigureFlags): FigureFlags {
  const { title, figureSize, dark, caption, credit, language } = flags;
  const { width } = checkFlags(widthSchema, { ...flags });
  return { title, figureSize, width, dark, caption, credit, language };
}
