import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { assemblyScript } from './tooling/assemblyscript.ts';

export default defineConfig({
  // Relative addresses let `dist/` work from any sub-path.
  base: './',
  plugins: [assemblyScript(), react()],
  worker: { format: 'es', plugins: () => [assemblyScript()] },
  build: {
    target: 'es2023',
    license: { fileName: 'third-party-licenses.md' },
    reportCompressedSize: false,
    // The largest chunks, deck.gl and the PNG rasteriser, load only on demand.
    chunkSizeWarningLimit: 4500,
  },
});
