import { readKept, writeKept } from './share/kept';
import { installWhenIdle } from './share/offline';
import { attempt } from './workspace/state/store';

const hasLink = (): boolean => location.hash.startsWith('#view=');

/** Opens what the address names, or what was on screen before a reload. */
async function follow(): Promise<void> {
  const [kept, url] = [readKept(), new URLSearchParams(location.search).get('url')];
  if (!hasLink() && !kept && !url) return;
  const { followKept, followLink, followUrl } = await import('./share/follow');
  if (hasLink()) await followLink(location.hash);
  else if (kept) await followKept(kept);
  else if (url) await followUrl(url);
}

export function start(): void {
  // Whoever comes to the address afresh wants what it says, not what this tab did before.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type === 'navigate') writeKept(undefined);
  addEventListener('hashchange', () => hasLink() && void attempt(follow));
  void attempt(async () => (await import('./share/keep-work')).keepWork());
  void attempt(follow);
  installWhenIdle();
}
