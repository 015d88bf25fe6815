import { defineConfig, type Plugin } from 'vite';
import { assemblyScript } from './tooling/assemblyscript.ts';
import { UNUSED_BY_PDF } from './tooling/pdf.ts';

/** Has Node read the `.js` files of the bundle as CommonJS, unlike the rest of the package. */
const commonJsFolder: Plugin = {
  name: 'commonjs-folder',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

// Everything is bundled, so that the installed command has no dependencies.
export default defineConfig({
  plugins: [assemblyScript(), commonJsFolder],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    license: { fileName: 'third-party-licenses.md' },
    rolldownOptions: {
      external: UNUSED_BY_PDF,
      input: { skysift: 'src/cli/start.ts', thread: 'src/workers/node/thread.ts' },
      output: {
        // Node loads a command's many small files about 40 ms sooner this way than as ES modules.
        format: 'cjs',
        // Less to parse. Names stay, for stack traces.
        minify: { mangle: false, compress: { keepNames: { function: true, class: true } } },
        dynamicImportInCjs: false,
        entryFileNames: '[name].js',
        // One flat folder: the code finds the thread and the page relative to itself.
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'skysift' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
