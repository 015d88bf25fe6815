export const FRAMES = ['icrs', 'galactic', 'ecliptic'] as const;

export type Frame = (typeof FRAMES)[number];

/** Holds the pole and the origin in ICRS, so that equal frames have equal names. */
export type CustomFrameName = `custom:${string}`;

/** A frame that a sky can be shown in. Rows are binned only in a `Frame`. */
export type DisplayFrame = Frame | CustomFrameName;

export type FrameKind = Frame | 'custom';
