import { installWhenIdle } from './share/offline';
import { attempt } from './workspace/state/store';
import { hasLink } from './workspace/storage/address';
import { useStorage } from './workspace/storage/state';
import { readTab, type TabState, writeTab } from './workspace/storage/tab';

/** Opens what the tab had before a reload, and what the address names. */
async function follow(kept?: TabState): Promise<void> {
  // Saving what is resumed tidies the address.
  const [link, url] = [hasLink() && location.hash, new URLSearchParams(location.search).get('url')];
  if (!link && !kept && !url) return;
  const { followKept, followLink, followUrl } = await import('./share/follow');
  if (kept) await attempt(async () => (await import('./workspace/storage/recent')).resumeTab(kept));
  if (link) await followLink(link);
  else if (kept?.payload) await followKept(kept.payload, kept.only);
  else if (url && !kept) await followUrl(url);
}

export function start(): void {
  // Whoever comes to the address afresh wants what it says, not what this tab did before.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type === 'navigate' || useStorage.getState().storesNothing) writeTab(undefined);
  const kept = readTab();
  addEventListener('hashchange', () => hasLink() && void attempt(follow));
  void attempt(async () => (await import('./workspace/storage/autosave')).startAutosave());
  void attempt(() => follow(kept));
  installWhenIdle();
}
