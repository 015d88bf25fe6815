import { blocksOf, type InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import type { Encoding } from '../text/encoding';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  END,
  JsonFault,
  NEEDS_MORE,
  OPEN_OBJECT,
  Parser,
} from './parser';
import type { Value } from './value';

export interface JsonFile {
  file: InputFile;
  encoding: Encoding;
  /** How many bytes a cursor reads at a time. */
  windowBytes: number;
  /** Set once a string turned out not to be UTF-8. */
  sawLegacyText?: boolean;
}

/** Entries of an array or object. Those of an array have no keys. */
export interface Entries {
  keys: string[];
  values: Value[];
}

export const TOO_LONG = Symbol('too long');
/** Rows that die young cost the garbage collector far less. */
const BATCH_STEPS = 1000;
const [LF, CR] = [10, 13];

async function placeOf(file: InputFile, at: number): Promise<string> {
  let [line, column, previous] = [1, 1, 0];
  for await (const block of blocksOf(file, 0, at)) {
    for (const byte of block) {
      if (byte === CR || (byte === LF && previous !== CR)) line++;
      if (byte === CR || byte === LF) column = 1;
      else if ((byte & 0xc0) !== 0x80) column++;
      previous = byte;
    }
  }
  return `line ${line}, column ${column}`;
}

/** A place in a JSON file, with a window on it that moves and grows as values need. */
export class Cursor {
  private parser: Parser;

  constructor(
    private readonly json: JsonFile,
    private windowAt: number,
  ) {
    this.parser = new Parser(new Uint8Array(), false, json.encoding);
  }

  get at(): number {
    return this.windowAt + this.parser.at;
  }

  /** Runs `parse` here. If it needs more than `mostBytes`, the cursor stays where it was. */
  async attempt<Result>(
    parse: (parser: Parser) => Result,
    mostBytes: number,
  ): Promise<Result | typeof TOO_LONG> {
    for (;;) {
      const { parser } = this;
      const start = parser.at;
      const held = parser.bytes.length - start;
      parser.end = start + Math.min(held, mostBytes);
      try {
        return parse(parser);
      } catch (error) {
        if (error instanceof JsonFault)
          throw await this.refusal(this.windowAt + error.at, error.message);
        if (error !== NEEDS_MORE) throw error;
        parser.at = start;
      } finally {
        this.json.sawLegacyText ||= parser.sawLegacyText;
      }
      if (held >= mostBytes) return TOO_LONG;
      await this.refill(Math.max(this.json.windowBytes, 4 * held));
    }
  }

  /** Runs `parse` here, on no more than one record may hold. */
  async take<Result>(parse: (parser: Parser) => Result): Promise<Result> {
    const result = await this.attempt(parse, LIMITS.lineBytes);
    if (result !== TOO_LONG) return result;
    const cause = `The row or value that starts here is longer than the limit of ${LIMITS.lineBytes / 2 ** 20} MiB.`;
    throw await this.refusal(this.at, cause);
  }

  /**
   * Runs `step` for one batch, keeping each step that completes. Gives false once a step has.
   * A step must change nothing until it has parsed all that it needs.
   */
  steps(step: (parser: Parser) => boolean): Promise<boolean> {
    return this.take((parser) => {
      const start = parser.at;
      let done = start;
      try {
        for (let count = 0; count < BATCH_STEPS; count++) {
          if (!step(parser)) return false;
          done = parser.at;
        }
        return true;
      } catch (error) {
        if (error !== NEEDS_MORE || done === start) throw error;
        parser.at = done;
        return true;
      }
    });
  }

  /** Steps into the array or object here, and gives the byte that will close it. */
  enter(depth: number): Promise<number> {
    return this.take((parser) => {
      const closer = parser.peek() === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
      parser.open(depth);
      return closer;
    });
  }

  /** The entries of the array or object here or, with no `depth`, all values to the end of the file. */
  async *entries(depth?: number): AsyncGenerator<Entries> {
    const closer = depth === undefined ? END : await this.enter(depth);
    for (let [more, first] = [true, true]; more;) {
      const batch: Entries = { keys: [], values: [] };
      more = await this.steps((parser) => {
        if (closer === END ? parser.peek() === END : !parser.nextEntry(closer, first)) return false;
        const key = closer === CLOSE_OBJECT ? parser.key() : undefined;
        batch.values.push(parser.value((depth ?? -1) + 1));
        if (key !== undefined) batch.keys.push(key);
        first = false;
        return true;
      });
      if (batch.values.length > 0) yield batch;
    }
  }

  private async refill(size: number): Promise<void> {
    const { file, encoding } = this.json;
    const { at } = this;
    this.parser = new Parser(await file.read(at, at + size), at + size >= file.size, encoding);
    this.windowAt = at;
  }

  private async refusal(at: number, cause: string): Promise<InputError> {
    const { file } = this.json;
    const remedy = 'Correct it there, or download the file again.';
    return new InputError({ file: file.name, place: await placeOf(file, at), cause, remedy });
  }
}
