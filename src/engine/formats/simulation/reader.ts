import { z } from 'zod';
import type { InputFile } from '../../bytes';
import { InputError, messageOf } from '../../errors';
import { countText } from '../../notice';
import { SIMULATION_KINDS, type SimulationKind } from '../../samples';
import type { Reader } from '../reader';
import { galaxies } from './galaxies';
import { observations } from './observations';
import type { Simulation } from './simulation';

const LONGEST_DESCRIPTOR_BYTES = 4096;
const MOST_ROWS = 1e9;
/** Keeps the list of chunks short, however small they are asked to be. */
const MOST_CHUNKS = 20_000;

const descriptorSchema = z.strictObject({
  skysiftSimulation: z.literal(1),
  kind: z.enum(SIMULATION_KINDS),
  rows: z.int().min(0).max(MOST_ROWS),
  seed: z.int(),
});

type Descriptor = z.infer<typeof descriptorSchema>;

/** `rowBytes` is about what a row would take in a file. */
const KINDS: Record<SimulationKind, { simulation: Simulation; rowBytes: number }> = {
  galaxies: { simulation: galaxies, rowBytes: 44 },
  observations: { simulation: observations, rowBytes: 350 },
};

async function readDescriptor(file: InputFile): Promise<Descriptor> {
  const text = new TextDecoder().decode(await file.read(0, LONGEST_DESCRIPTOR_BYTES));
  try {
    return descriptorSchema.parse(JSON.parse(text));
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    throw new InputError({
      file: file.name,
      place: issue?.path.join('.'),
      cause: `This is not a valid simulation (${issue?.message ?? messageOf(error)}).`,
      remedy: `Write it as {"skysiftSimulation": 1, "kind": "galaxies", "rows": 1000, "seed": 1}, with at most ${countText(MOST_ROWS)} rows.`,
    });
  }
}

/** A file that only describes a table. Its rows are made when they are asked for. */
export const reader: Reader<Descriptor, { start: number; end: number }> = {
  async open(file, { chunkBytes }) {
    const plan = await readDescriptor(file);
    const { simulation, rowBytes } = KINDS[plan.kind];
    const chunkRows = Math.ceil(Math.max(chunkBytes / rowBytes, plan.rows / MOST_CHUNKS));
    const chunks = Array.from({ length: Math.ceil(plan.rows / chunkRows) }, (_, index) => {
      const start = index * chunkRows;
      const rows = Math.min(chunkRows, plan.rows - start);
      return { part: { start, end: start + rows }, rows, bytes: rows * rowBytes };
    });
    const { subject, fields } = simulation;
    const notices = [{ message: `This ${subject} is simulated. None of its rows is real.` }];
    return { format: `Simulated ${subject}`, file, fields, plan, chunks, detected: {}, notices };
  },

  async decode({ plan, part, wanted }) {
    const indexes = wanted.map(({ index }) => index);
    const columns = KINDS[plan.kind].simulation.generate({ ...plan, ...part }, indexes);
    return { rows: part.end - part.start, columns };
  },
};
