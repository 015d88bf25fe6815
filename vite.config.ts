import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { assemblyScript } from './tooling/assemblyscript.ts';
import { UNUSED_BY_PDF } from './tooling/pdf.ts';
import { serviceWorker } from './tooling/service-worker.ts';
import { savedPageViewer } from './tooling/viewer.ts';

/** Only the page's own code runs. It may fetch from anywhere, since users open tables by URL. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  'connect-src * data: blob:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** The development server needs inline scripts, so only a build gets the policy. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />`,
    ),
};

export default defineConfig({
  // Relative addresses let `dist/` work from any sub-path.
  base: './',
  plugins: [assemblyScript(), react(), savedPageViewer(), contentPolicy, serviceWorker()],
  worker: { format: 'es', plugins: () => [assemblyScript()] },
  build: {
    target: 'es2023',
    license: { fileName: 'third-party-licenses.md' },
    rolldownOptions: { external: UNUSED_BY_PDF },
    reportCompressedSize: false,
    // The largest chunks, deck.gl and the PNG rasteriser, load only on demand.
    chunkSizeWarningLimit: 4500,
  },
});
