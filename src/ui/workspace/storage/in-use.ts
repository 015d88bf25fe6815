/** Tells other tabs which stored workspace this one has open. Plain http has no locks, and tells nothing. */
const PREFIX = 'skysift-workspace-';

let held: { id: string; release(): void } | undefined;

export function markInUse(id: string | undefined): void {
  if (id === held?.id) return;
  held?.release();
  held = undefined;
  if (id === undefined) return;
  const released = new Promise<void>((release) => (held = { id, release }));
  navigator.locks?.request(PREFIX + id, { mode: 'shared' }, () => released).catch(() => undefined);
}

/** The ids of the workspaces that other tabs have open. */
export async function inUseElsewhere(): Promise<string[]> {
  if (!navigator.locks) return [];
  // This tab learns its own name from a lock that no other asks for.
  const probe = `skysift-probe-${Math.random()}`;
  const locks = await navigator.locks
    .request(probe, async () => (await navigator.locks.query()).held ?? [])
    .catch(() => []);
  const own = locks.find(({ name }) => name === probe)?.clientId;
  return locks.flatMap(({ name, clientId }) =>
    clientId !== own && name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : [],
  );
}
