import type { ReadOptions } from './formats/read-options';
import type { PositionChoice } from './table/position';

/** One answer to a notice's question, as the change to the recipe that it stands for. */
export interface NoticeChoice {
  label: string;
  read?: ReadOptions;
  position?: Partial<PositionChoice>;
}

/** Something that Skysift assumed, skipped or changed, and that the user should know. */
export interface Notice {
  message: string;
  /** Present when the input is ambiguous: the page asks, with a button for each choice. */
  choices?: NoticeChoice[];
  /** True when it tells what a format that is being written cannot keep. */
  isLoss?: boolean;
  /** True when the page shows it on the map, in the user's language, and so does not ask it again. */
  isOnMap?: boolean;
}

export function distinctNotices(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}

/** A count as notices and errors write it: 1,234,567. Not for a line number, an id or an nside. */
export function countText(count: number | bigint): string {
  // Not `toLocaleString`, whose first call adds 10 ms to the start of every command.
  return String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');
}
