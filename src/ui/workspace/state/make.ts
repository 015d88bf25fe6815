/** Makes the rows of a table that is the result of an analysis. */
import { InputError } from '../../../engine/errors';
import {
  identityOf,
  type InputTable,
  isSameOrigin,
  originName,
  originsBehind,
  type ResultOrigin,
} from '../../../engine/recipe/origins';
import { type MadeTable, makeResult } from '../../../workers/make-result';
import type { Table } from '../../../workers/table';
import type { Tracking } from './activity';
import { engine } from './engine';
import { fetchSource, mayOpen } from './fetch';
import { heldFor, missingFor } from './held';
import { same } from './same';
import { type Held, useStore } from './store';

/** The files of all that a result is made from. Another host is asked only if the user agrees. */
export async function inputsFor(origin: ResultOrigin, given?: readonly Held[]): Promise<Held[]> {
  const missing = missingFor(origin, given).map(originName);
  if (missing.length > 0) {
    throw new InputError({
      file: originName(origin),
      cause: `This table is made from others that are not open: ${missing.join(', ')}.`,
      remedy: 'Open those first.',
    });
  }
  const inputs: Held[] = [];
  for (const one of originsBehind(origin)) {
    const held = heldFor(one, given);
    const source = !held && (await mayOpen(one)) && (await fetchSource(one));
    if (!held && !source) throw new DOMException('The download was declined.', 'AbortError');
    inputs.push(held ?? { origin: one, sources: source ? [source] : [] });
  }
  return inputs;
}

/** Inputs that are open are used as they are. The others are read, or made, for the while. */
export async function withInputTables<Done>(
  inputs: Held[],
  tracking: Partial<Tracking>,
  work: (tableOf: (input: InputTable) => Promise<Table>) => Promise<Done>,
): Promise<Done> {
  const borrowed = new Map<string, Table>();

  async function read(input: InputTable): Promise<Table> {
    if (input.origin.kind === 'result')
      return (await makeResult(engine, input.origin, { ...tracking, tableOf })).table;
    const { sources } = heldFor(input.origin, inputs) as Held;
    const tables = await engine.open(sources, input.read, tracking);
    const name = input.origin.kind === 'files' && input.origin.name;
    return tables.find((table) => table.name === name) ?? tables[0];
  }

  async function tableOf(input: InputTable): Promise<Table> {
    const sources = heldFor(input.origin, inputs)?.sources;
    const open = useStore
      .getState()
      .docs.findLast(
        (doc) =>
          !doc.stored &&
          isSameOrigin(doc.sheet.origin, input.origin) &&
          same(doc.sheet.read, input.read) &&
          (!sources || sources === doc.sources),
      );
    if (open) return open.table;
    const key = identityOf(input.origin) + JSON.stringify(input.read);
    if (!borrowed.has(key)) borrowed.set(key, await read(input));
    return borrowed.get(key) as Table;
  }

  try {
    return await work(tableOf);
  } finally {
    for (const table of borrowed.values()) engine.close(table);
  }
}

export function makeTable(
  origin: ResultOrigin,
  inputs: Held[],
  tracking: Tracking,
): Promise<MadeTable> {
  return withInputTables(inputs, tracking, (tableOf) =>
    makeResult(engine, origin, { ...tracking, tableOf }),
  );
}
