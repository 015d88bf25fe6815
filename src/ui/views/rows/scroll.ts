/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const MAX_TRACK_PX = 8_000_000;
/** This much at each end scrolls pixel for pixel, so that the first and last rows are reached. */
const END_PX = 100_000;

/** How far the element scrolls, for content that would scroll by `contentPx`. */
export function trackOf(contentPx: number): number {
  return Math.min(contentPx, MAX_TRACK_PX);
}

/** Carries a position in [0, from] to [0, to], stretching only the middle. */
export function rescale(position: number, from: number, to: number): number {
  const within = Math.min(from, Math.max(0, position));
  if (from === to || within <= END_PX) return within;
  if (from - within <= END_PX) return to - (from - within);
  return END_PX + ((within - END_PX) * (to - 2 * END_PX)) / (from - 2 * END_PX);
}

/** A wheel or a finger moves less than this at a time; a pixel of the scroll bar's thumb, more. */
const MAX_STEP_PX = 3000;

/** Where the content is after the element has scrolled from `before` to `after`. */
export function scrolled(
  offsetPx: number,
  before: number,
  after: number,
  contentPx: number,
): number {
  const track = trackOf(contentPx);
  const atEnd = after <= 0 || after >= track - 1;
  if (track === contentPx || atEnd || Math.abs(after - before) > MAX_STEP_PX)
    return rescale(after, track, contentPx);
  return Math.min(contentPx, Math.max(0, offsetPx + after - before));
}
