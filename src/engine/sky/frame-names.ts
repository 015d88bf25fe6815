export const FRAMES = ['icrs', 'galactic', 'ecliptic'] as const;

export type Frame = (typeof FRAMES)[number];
