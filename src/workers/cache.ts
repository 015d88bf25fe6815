import { Data } from 'apache-arrow';

/** The memory blocks that a value holds on to. */
export function buffersOf(
  value: unknown,
  found = new Set<ArrayBufferLike>(),
): Set<ArrayBufferLike> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer);
  else if (value instanceof Data) {
    buffersOf([value.values, value.valueOffsets, value.nullBitmap, value.children], found);
  } else if (typeof value === 'object' && value !== null) {
    for (const member of Object.values(value)) buffersOf(member, found);
  }
  return found;
}

/** Typed arrays and columns under a memory budget. What was used longest ago goes first. */
export class Cache {
  private readonly entries = new Map<string, { value: object; buffers: Set<ArrayBufferLike> }>();
  /** How many entries hold each block: positions are often a column's own memory. */
  private readonly holders = new Map<ArrayBufferLike, number>();
  private bytes = 0;
  budgetBytes = 0;

  get<T extends object>(key: string): T | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value as T;
  }

  set<T extends object>(key: string, value: T): T {
    this.delete(key);
    const buffers = buffersOf(value);
    this.entries.set(key, { value, buffers });
    for (const buffer of buffers) this.hold(buffer, 1);
    for (const oldest of this.entries.keys()) {
      if (this.bytes <= this.budgetBytes) break;
      this.delete(oldest);
    }
    return value;
  }

  /** Whether less than this share of the budget is in use. */
  isBelow(share: number): boolean {
    return this.bytes < share * this.budgetBytes;
  }

  /** Drops every entry whose key starts so. */
  clear(prefix = ''): void {
    for (const key of this.entries.keys()) if (key.startsWith(prefix)) this.delete(key);
  }

  private delete(key: string): void {
    for (const buffer of this.entries.get(key)?.buffers ?? []) this.hold(buffer, -1);
    this.entries.delete(key);
  }

  private hold(buffer: ArrayBufferLike, change: 1 | -1): void {
    const before = this.holders.get(buffer) ?? 0;
    if (before === 0 || before + change === 0) this.bytes += change * buffer.byteLength;
    if (before + change === 0) this.holders.delete(buffer);
    else this.holders.set(buffer, before + change);
  }
}
