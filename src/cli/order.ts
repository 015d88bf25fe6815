import type { Stream } from '../engine/bytes';
import type { View } from '../engine/recipe/recipe';
import type { Sheet } from '../engine/recipe/sheet';
import { print, saveFile } from './output';
import type { Reporter } from './reporter';
import type { SparkOptions } from './spark/options';

/** One analysis of a recipe, and where its result goes. */
export interface Order {
  spec: View;
  /** Printed before the result, to tell it from others on standard output. */
  heading?: string;
  file?: string;
  /** For an analysis that writes a folder. */
  folder?: string;
}

export interface Run {
  sheet: Sheet;
  orders: Order[];
  inputs: string[];
  /** The second table, for an analysis that takes one. */
  other?: { inputs: string[]; sheet: Sheet };
  /** Files that are read besides the tables, and so must not be overwritten either. */
  alsoRead: string[];
  workers?: number;
  verbatim?: boolean;
  overwrite?: boolean;
  /** The width of a figure, in pixels. */
  width?: number;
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
