import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

// The functions below are copied into the service worker as text, so each must stand alone.

function isThePage({ request, url }: { request: Request; url: URL }): boolean {
  return request.mode === 'navigate' && url.pathname === new URL('.', location.href).pathname;
}

/** The host's page, so that a reload shows a new release; the stored one if the host fails or lags. */
async function newestPage({ url }: { url: URL }): Promise<Response> {
  const patienceMs = 3000;
  const fresh = fetch(url, { cache: 'no-cache', redirect: 'manual' });
  const stored = await caches.match('index.html', { ignoreSearch: true });
  if (!stored) return fresh;
  const timeUp = new Promise<Response>((resolve) => setTimeout(resolve, patienceMs, stored));
  const answer = fresh.then((response) => (response.status < 400 ? response : stored));
  return Promise.race([answer, timeUp]).catch(() => stored);
}

function isAsset({ url }: { url: URL }): boolean {
  return url.href.startsWith(new URL('assets/', location.href).href);
}

/** An asset is named for its content, so a copy that a newer release has stored will do. */
async function anyCopy({ request }: { request: Request }): Promise<Response> {
  return (await caches.match(request.url)) ?? fetch(request);
}

/**
 * Builds `sw.js`, which `ui/share/offline.ts` starts. It answers for the files of the build only.
 *
 * A new service worker waits until every tab is closed, and the old one serves both releases till
 * then. Taking over sooner would delete parts that an open tab has yet to load, at a moment of the
 * browser's choosing.
 */
export function serviceWorker(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ['**/*'],
      maximumFileSizeToCacheInBytes: 8 << 20,
      ignoreURLParametersMatching: [/./],
      // A name that no file has, so that the page's own address is left to `newestPage`.
      directoryIndex: 'none',
      navigateFallback: null,
      runtimeCaching: [
        { urlPattern: isThePage, handler: newestPage },
        { urlPattern: isAsset, handler: anyCopy },
      ],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });
}
