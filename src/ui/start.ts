import { attempt } from './state/store';

/** Follows the page's address. */
export function start(): void {
  const url = new URLSearchParams(location.search).get('url');
  if (!url) return;
  void attempt(async () => {
    const { openOrigin } = await import('./state/open');
    await openOrigin({ kind: 'url', url: new URL(url, location.href).href });
  });
}
