import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { cellsOf } from '../table/values';
import { analysis } from './graph';
import { countCycles } from './graph/cycles';
import { sweep } from './graph/sweep';

type Edge = [from: number, to: number, time: number];

const ENDS = { from: 'a', to: 'b' };
const csvOf = (edges: Edge[]) =>
  `a,b,t\n${edges.map(([a, b, t]) => `n${a},n${b},${t}\n`).join('')}`;

/** Every way to walk three edges round three nodes, so each triangle in three rotations. */
function walks(edges: Edge[]): Edge[][] {
  const links = edges.filter(([from, to]) => from !== to);
  return links.flatMap((x) =>
    links
      .filter((y) => y[0] === x[1])
      .flatMap((y) => links.filter((z) => z[0] === y[1] && z[1] === x[0]).map((z) => [x, y, z])),
  );
}

const inOrder = (edges: Edge[]) => walks(edges).filter(([x, y, z]) => x[2] < y[2] && y[2] < z[2]);

test('triangles equal brute force, in any order and in time order', async () => {
  const edge = fc.tuple(fc.nat(4), fc.nat(4), fc.nat(7));
  const graphs = fc.array(edge, { minLength: 1, maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(
      graphs,
      fc.boolean(),
      fc.integer({ min: 1, max: 9 }),
      async (some, sparse, top) => {
        // Many nodes with few routes take the count off its matrices.
        const lone = Array.from({ length: sparse ? 30 : 0 }, (_, i): Edge => [10 + i, 50 + i, 0]);
        const { run } = await openTable(csvOf([...some, ...lone]), {}, { chunkBytes: 150 });
        const find = async (more: object) => {
          const { triangles } = (await run(analysis, { ...ENDS, triangles: true, ...more })).result;
          const cells = triangles!.list.columns.map(cellsOf);
          return {
            ...triangles!,
            rows: cells[0].map((_, row) => cells.map((one) => one[row]).join()),
          };
        };
        const all = await find({});
        expect([all.total, all.listed]).toEqual(Array(2).fill(BigInt(walks(some).length / 3)));
        expect((await find({ top })).rows).toEqual(all.rows.slice(0, top));
        const expected = inOrder(some).map((walk) =>
          [...walk.map(([from]) => `n${from}`), ...walk.map(([, , time]) => time)].join(),
        );
        expect((await find({ time: 't', top: 1e5 })).rows.sort()).toEqual(expected.sort());
        const capped = await find({ time: 't', top });
        expect(capped.total).toBe(BigInt(expected.length));
        expect(capped.rows).toHaveLength(Math.min(top, expected.length));
        expect(expected).toEqual(expect.arrayContaining(capped.rows));
      },
    ),
    { numRuns: 25 },
  );
});

test('triangles that span slices of time are counted once', async () => {
  // Laps of a ring of three: a triangle is any three steps whose routes follow on.
  const steps = 300_000;
  const edges = Array.from({ length: steps }, (_, i): Edge => [i % 3, (i + 1) % 3, i]);
  const { run } = await openTable(csvOf(edges.reverse()), {}, { chunkBytes: 1 << 20 });
  const { result } = await run(analysis, { ...ENDS, triangles: true, time: 't', top: 2 });
  let expected = 0n;
  for (let i = 0; i < steps; i++)
    expected += BigInt(Math.ceil(i / 3) * Math.ceil((steps - 1 - i) / 3));
  expect(result.triangles?.total).toBe(expected);
  expect(cellsOf(result.triangles!.list.columns[5])).toEqual([steps - 1, steps - 4]);
});

test('counts stay exact past 2^53', () => {
  const counts = Float64Array.of(3e9 + 1, 2e9 + 3, 1e9 + 7);
  const links = { from: Uint32Array.of(0, 1, 2), to: Uint32Array.of(1, 2, 0), counts, nodes: 3 };
  const product = 3_000_000_001n * 2_000_000_003n * 1_000_000_007n;
  expect(countCycles(links, 1).total).toBe(product);
  // Two of the middle edges, with all of the first route before them and the last after.
  const slice = [{ routes: Uint32Array.of(1, 1), times: Float64Array.of(2, 2) }];
  const [before, after] = [Float64Array.of(counts[0], 0, 0), Float64Array.of(0, 2, counts[2])];
  expect(sweep({ links, slice, before, after, top: 0 }).total).toBe(
    3_000_000_001n * 2n * 1_000_000_007n,
  );
});

test('PageRank weighs repeated edges and spreads the rank of dead ends', async () => {
  const { csv, run } = await openTable('a,b\nx,y\nx,y\nx,z\ny,x\n');
  const { network } = (await run(analysis, { ...ENDS, iterations: 1 })).result;
  const even = 0.05 + 0.85 / 9;
  [0.85 / 3, (0.85 * 2) / 9, 0.85 / 9].forEach((gain, node) =>
    expect(network.pageRanks[node]).toBeCloseTo(even + gain, 14),
  );
  expect(await csv(analysis, { ...ENDS, ratio: true })).toMatch(
    /^node,in,out,pagerank,ratio\nx,1,3,.*\ny,2,1,[\d.]+,2(\.0)?\nz,1,0,[\d.]+,\n$/,
  );
  expect(await csv(analysis, { ...ENDS, routes: true, top: 1 })).toBe('from,to,count\nx,y,2\n');
});

test('edges with no end or no time are left out and counted', async () => {
  const { run, csv } = await openTable(
    'a,b,t\nx,y,2024-01-01 10:00\ny,z,2024-01-02\nz,x,2024-01-03\nz,x,soon\nz,x,\n,x,2024-01-04\n',
  );
  const params = { ...ENDS, triangles: true, time: 't' };
  const messages = (await run(analysis, params)).notices.map(({ message }) => message).join('\n');
  expect(messages).toMatch(/end is missing: 1\.\n.*not a time: 2\.\nTriangles in time order: 1\.$/);
  expect(await csv(analysis, params)).toMatch(/\nx,y,z,2024-01-01T10:00.*,2024-01-03T/);
  await expect(run(analysis, { ...params, time: 'a' })).rejects.toThrow('No edge has a time');
});

test('consecutive rows are joined across chunks and past filtered rows', async () => {
  const text = `a,t\n${[...'xyzqqqqqqqxy'].map((node, i) => `${node},${i}\n`).join('')}`;
  const steps = [{ kind: 'where' as const, expression: "a != 'q'" }];
  const { csv } = await openTable(text, { steps }, { chunkBytes: 9 });
  const params = { from: 'a', consecutive: true };
  expect(await csv(analysis, { ...params, routes: true })).toBe(
    'from,to,count\nx,y,2\ny,z,1\nz,x,1\n',
  );
  expect(await csv(analysis, { ...params, triangles: true, time: 't' })).toMatch(
    /\nx,y,z,1(\.0)?,2(\.0)?,10(\.0)?\ny,z,x,2(\.0)?,10(\.0)?,11(\.0)?\n$/,
  );
});

test('ends of different types are the same nodes, and no edge is no graph', async () => {
  const { csv } = await openTable('a,b\n1,2\n2,x\n');
  expect((await csv(analysis, ENDS)).split('\n')).toHaveLength(5);
  const empty = await openTable('a,b,t\n');
  expect(await empty.csv(analysis, ENDS)).toBe('node,in,out,pagerank\n');
  expect(await empty.csv(analysis, { ...ENDS, triangles: true, time: 't' })).toBe(
    'a,b,c,time_ab,time_bc,time_ca\n',
  );
});
