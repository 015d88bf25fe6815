/**
 * The pairs that one gets by taking the closest first, without listing the candidates. Two unused
 * rows that are each other's nearest are always such a pair, and following nearest rows from any
 * row leads to two of them. So each task can settle its own rows alone: it follows those chains
 * into other parts where it must, and reports only the pairs of its own rows.
 */
import type { Store } from '../../bytes';
import { defineTask } from '../../job/pass';
import { addRow, hasRow, newRowSet, type RowSet } from '../shared/row-set';
import { type Found, PairList, type Wanted } from './found';
import { extentOfAll, type Part, readPoints } from './parts';
import { type Box, gapBetween, gapSquaredTo, SLACK } from './points';
import { Probe, type Rule } from './probe';
import { buildTree, removePoint, type Tree } from './tree';

export interface OneToOneSearch {
  tables: { parts: Part[]; rows: number }[];
  /** The table that chains start from, and the task's own among its parts. */
  start: 0 | 1;
  own: Part[];
  rule: Rule;
  wanted: Wanted;
  /** The most points to hold in trees. */
  maxHeld: number;
}

/** A part, with its tree while that is in memory. */
interface Slot extends Part {
  isOwn: boolean;
  /** The distance from the task's own box. */
  gap: number;
  used: RowSet;
  tree: Tree | undefined;
  neededAt: number;
}

/** One point of a chain. Its tree may since have been dropped; one built again has the same order. */
interface Link {
  slot: Slot;
  tree: Tree;
  place: number;
}

class Chains {
  private readonly box: Box;
  /** For each table: its parts, nearest first, and the greatest reach of any. */
  private readonly sides: { slots: Slot[]; reach: number }[];
  private readonly probe: Probe;
  private readonly chain: Link[] = [];
  private clock = 0;
  /** The search from the chain's last point: the next slot to look in, and the best so far. */
  private next = 0;
  private best: Link | undefined;

  constructor(
    private readonly search: OneToOneSearch,
    private readonly store: Store,
    private readonly pairs: PairList,
  ) {
    const { tables, own, rule } = search;
    this.box = extentOfAll(own).box;
    this.probe = new Probe(rule);
    this.sides = tables.map(({ parts, rows }, side) => {
      const used = newRowSet(rows);
      const slots = parts.map(({ share, box, reach }, i): Slot => {
        const isOwn = side === search.start && own.includes(parts[i]);
        return {
          share,
          box,
          reach,
          isOwn,
          gap: gapBetween(this.box, box),
          used,
          tree: undefined,
          neededAt: 0,
        };
      });
      return {
        slots: slots.sort((a, b) => a.gap - b.gap || b.share.rows - a.share.rows),
        reach: extentOfAll(parts).reach,
      };
    });
  }

  async settleOwnRows(): Promise<void> {
    for (const slot of this.sides[this.search.start].slots.filter(({ isOwn }) => isOwn)) {
      const tree = slot.tree ?? (await this.load(slot));
      for (let place = 0; place < tree.rows.length; place++) {
        if (hasRow(slot.used, tree.rows[place])) continue;
        this.chain.push({ slot, tree, place });
        for (let lacking; (lacking = this.follow());) await this.load(lacking);
      }
    }
  }

  private async load(slot: Slot): Promise<Tree> {
    const held = this.sides.flatMap(({ slots }) => slots.filter(({ tree }) => tree));
    let points = slot.share.rows;
    for (const one of held.sort((a, b) => b.neededAt - a.neededAt)) {
      if ((points += one.share.rows) > this.search.maxHeld) one.tree = undefined;
    }
    const tree = buildTree(await readPoints(this.store, [slot]));
    tree.rows.forEach((row, place) => hasRow(slot.used, row) && removePoint(tree, place));
    slot.neededAt = ++this.clock;
    return (slot.tree = tree);
  }

  /** Works the chain off. It stops early at a part that is not in memory, and gives that. */
  private follow(): Slot | undefined {
    const { chain } = this;
    while (chain.length > 0) {
      const side = (this.search.start + chain.length - 1) % 2;
      const last = chain[chain.length - 1];
      const lacking = this.seekNearest(last, this.sides[1 - side]);
      if (lacking) return lacking;
      const { best } = this;
      this.next = 0;
      this.best = undefined;
      const before = chain.length > 1 ? chain[chain.length - 2] : undefined;
      if (!best) chain.pop();
      else if (best.slot !== before?.slot || best.place !== before.place) chain.push(best);
      else {
        chain.length -= 2;
        this.pair(side === 0 ? last : best, side === 0 ? best : last);
      }
    }
    return undefined;
  }

  private seekNearest(from: Link, { slots, reach }: Chains['sides'][number]): Slot | undefined {
    const { probe } = this;
    if (this.next === 0) probe.aim(from.tree, from.place);
    const strayed = Math.sqrt(gapSquaredTo(this.box, 0, probe.x, probe.y, probe.z)) + SLACK;
    for (; this.next < slots.length; this.next++) {
      const slot = slots[this.next];
      if (slot.gap - strayed > Math.min(probe.reach + reach, Math.sqrt(probe.nearestSquared)))
        break;
      if (!probe.touches(slot.box, slot.reach)) continue;
      const { tree } = slot;
      if (!tree) return slot;
      slot.neededAt = this.clock;
      const place = probe.search(tree);
      if (place >= 0) this.best = { slot, tree, place };
    }
    return undefined;
  }

  private pair(first: Link, second: Link): void {
    for (const { slot, tree, place } of [first, second]) {
      addRow(slot.used, tree.rows[place]);
      if (slot.tree) removePoint(slot.tree, place);
    }
    if (first.slot.isOwn || second.slot.isOwn)
      this.pairs.add(first.tree, first.place, second.tree, second.place, this.probe.nearestSquared);
  }
}

export const oneToOneTask = defineTask<OneToOneSearch, Found>({
  id: 'pair the rows one to one',
  async run(search, store) {
    const pairs = new PairList(search.wanted, 1024);
    await new Chains(search, store, pairs).settleOwnRows();
    return pairs.done();
  },
});
