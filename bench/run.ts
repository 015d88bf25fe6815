import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { run } from '../interop/process.ts';
import { analyses } from './sections/analyses.ts';
import { interaction } from './sections/interaction.ts';
import { large } from './sections/large.ts';
import { peers } from './sections/peers.ts';
import { spark } from './sections/spark.ts';
import { startUp } from './sections/start-up.ts';
import { workers } from './sections/workers.ts';
import { installPeers, type Settings } from './setup.ts';

const SECTIONS: Record<string, (settings: Settings) => unknown> = {
  'start-up': startUp,
  peers,
  interaction,
  workers,
  large,
  analyses,
  spark,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string', default: '10000000' },
    runs: { type: 'string', default: '3' },
    input: { type: 'string', default: '' },
  },
});
const settings = { rows: Number(values.rows), runs: Number(values.runs), input: values.input };
const chosen = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
if (
  chosen.some((name) => !Object.hasOwn(SECTIONS, name)) ||
  !(settings.rows % 10 === 0 && settings.runs >= 1)
) {
  console.error(
    `Usage: npm run bench -- [--rows N] [--runs N] [--input FITS] [${Object.keys(SECTIONS).join(' ')}]`,
  );
  process.exit(2);
}

await run(process.execPath, ['scripts/setup.js']);
await run('npx', ['tsx', 'tooling/install-browser.ts']);
await installPeers();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.version}`,
);
console.log(
  `${settings.rows} rows; median and range of ${settings.runs} runs. Every map is checked.`,
);
for (const name of chosen) await SECTIONS[name](settings);
