import { defineConfig } from 'vite';
import { assemblyScript } from './tooling/assemblyscript.ts';

// Everything is bundled, so that the installed command has no dependencies.
export default defineConfig({
  plugins: [assemblyScript()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    license: { fileName: 'third-party-licenses.md' },
    rolldownOptions: {
      input: { skysift: 'src/cli/start.ts', thread: 'src/workers/node/thread.ts' },
      output: {
        // One flat folder: the code finds the thread and the page relative to itself.
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'skysift' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
