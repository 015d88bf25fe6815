import type { Stream } from '../engine/bytes';
import type { View } from '../engine/recipe/recipe';
import type { Sheet } from '../engine/recipe/sheet';
import type { Source } from '../engine/views/shared/source';
import type { FigureFlags } from './figure-options';
import { print, saveFile } from './output';
import type { Reporter } from './reporter';
import type { SparkOptions } from './spark/options';

/** One analysis of a recipe, and where its result goes. */
export interface Order {
  spec: View;
  /** For a figure whose view depends on what the table holds. What it gives takes the place of `spec`. */
  choose?(source: Source): Promise<View>;
  /** The ids of the tables after the second, for an analysis that takes any number. */
  further?: string[];
  /** Printed before the result, to tell it from others on standard output. */
  heading?: string;
  file?: string;
  /** For an analysis that writes a folder. */
  folder?: string;
}

export interface Run {
  sheet: Sheet;
  /** Where their file is a figure, they are all its panels. */
  orders: Order[];
  /** Those of the sheet's own table. None when that is a result or a sample. */
  inputs: string[];
  /** The inputs of the recipe's other tables, by their id. */
  others?: ReadonlyMap<string, string[]>;
  /** Files that are read besides the tables, and so must not be overwritten either. */
  alsoRead: string[];
  workers?: number;
  verbatim?: boolean;
  overwrite?: boolean;
  figure?: FigureFlags;
  /** Given when the recipe is to run on Spark. */
  spark?: SparkOptions;
}

/** Saves an order's result, or prints it. */
export function sinkOf(
  { file, heading }: Order,
  reporter: Reporter,
): (bytes: Stream) => Promise<void> {
  return async (bytes) => {
    if (file) return saveFile(file, bytes);
    reporter.clear();
    if (heading) await print([heading]);
    return print(bytes);
  };
}
