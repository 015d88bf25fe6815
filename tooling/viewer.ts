import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rolldown } from 'vite';
import { assemblyScript } from './assemblyscript.ts';

const ID = 'virtual:viewer';
const ABSENT = '\0absent';
const LICENCES = 'licences.md';

const sha256 = (text: string): string => createHash('sha256').update(text).digest('base64');

/** Both would change how HTML reads a script. They occur only in strings and comments. */
const safeInHtml = (code: string): string => code.replace(/<(?=\/script|!--)/gi, '\\x3C');

/** Modules that need the rows or the network, and what a saved page has in their place. */
const STAND_INS: Record<string, string> = {
  'src/ui/workspace/state/engine.ts': 'export const engine = null;',
  'src/ui/workspace/state/open.ts':
    'export let openSources, openFiles, openOrigin, sourcesOfFiles, closeDoc;',
  'src/ui/workspace/state/constellations.ts':
    'export const loadConstellations = async () => CONSTELLATIONS;',
  'src/ui/profiler/recent-jobs.ts': 'export function recordJobs() {}',
  'src/ui/share/figure/formats.ts': "export const OFFERED_FORMATS = ['svg'];",
};

/** Of what the page loads on demand, a saved page shows the views and their stored results. */
const ON_DEMAND = /\/src\/(engine\/views|ui\/views|ui\/share\/(saved|figure))\//;
const NEVER_SHOWN = /deck-painter|RowsPanel/;

/** One file cannot load parts on demand, so this leaves out those that a saved page never asks for. */
const withoutRows: Plugin = {
  name: 'without-rows',
  enforce: 'pre',
  async resolveId(source, importer, { kind }) {
    if (kind !== 'dynamic-import') return null;
    const id = (await this.resolve(source, importer))?.id ?? '';
    const isView = ON_DEMAND.test(id) || importer?.endsWith('/view.ts');
    return isView && !NEVER_SHOWN.test(id) ? null : ABSENT;
  },
  load: (id) =>
    id === ABSENT
      ? 'export {};'
      : Object.entries(STAND_INS).find(([path]) => id.endsWith(path))?.[1],
};

/** The members of analyses and kinds of view that work on rows. */
const ROW_WORK = ['run', 'tabulate', 'save', 'gather', 'forLink', 'withoutRows'];

/** Blanks those members, so that the bundler can drop the code that only they use. */
const withoutRowWork: Plugin = {
  name: 'without-row-work',
  transform: {
    filter: { id: /\/src\/engine\/(analyses|views)\/[^/]+\.ts$/ },
    handler(code) {
      const members = this.parse(code, { lang: 'ts' }).body.flatMap((statement) => {
        const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : null;
        const value =
          declared?.type === 'VariableDeclaration' ? declared.declarations[0].init : null;
        const given = value?.type === 'CallExpression' ? value.arguments[0] : null;
        return given?.type === 'ObjectExpression' ? given.properties : [];
      });
      return members.reduceRight((rest, member) => {
        const name =
          member.type === 'Property' && member.key.type === 'Identifier' ? member.key.name : '';
        if (!ROW_WORK.includes(name)) return rest;
        return `${rest.slice(0, member.start)}${name}: null${rest.slice(member.end)}`;
      }, code);
    },
  },
};

async function bundle(): Promise<{ script: string; style: string }> {
  const constellations = await readFile('public/samples/constellations.json', 'utf8');
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [withoutRows, withoutRowWork, assemblyScript(), react()],
    define: { CONSTELLATIONS: constellations, 'import.meta': '{}' },
    build: {
      write: false,
      target: 'es2023',
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: 1200,
      license: { fileName: LICENCES },
      rolldownOptions: {
        input: 'src/ui/share/saved/page.tsx',
        output: { format: 'iife' },
        treeshake: {
          moduleSideEffects: (id) => (/\/src\/engine\//.test(id) ? false : undefined),
          manualPureFunctions: ['definePass', 'defineFold', 'defineTask'],
        },
      },
    },
  })) as Rolldown.RolldownOutput;
  const endingIn = (ending: string): string => {
    const [file, ...more] = output.filter(({ fileName }) => fileName.endsWith(ending));
    if (more.length > 0) throw new Error('The viewer of saved pages must not import the workers.');
    // HTML reads every line end as \n, and the hash must be of what it reads.
    const text = file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
    return text.replace(/\r\n?/g, '\n');
  };
  const figures = await readFile('node_modules/d3-celestial/LICENSE', 'utf8');
  const notices = `${endingIn(LICENCES)}\n## Constellations, from d3-celestial\n\n${figures}`;
  const comment = notices.split(/\r\n?|[\n\u2028\u2029]/).map((line) => `// ${line}`);
  return { script: safeInHtml([endingIn('.js'), ...comment].join('\n')), style: endingIn('.css') };
}

/** Makes `import('virtual:viewer')` give the script and the style that a saved page carries. */
export function savedPageViewer(): Plugin {
  return {
    name: 'saved-page-viewer',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      const { script, style } = await bundle();
      const viewer = { script, scriptHash: sha256(script), style, styleHash: sha256(style) };
      return `export const viewer = ${JSON.stringify(viewer)};`;
    },
  };
}
