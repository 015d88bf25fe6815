/** Every string that the sky map shows or speaks. */
export const ENGLISH = {
  name: 'Sky map',
  keys: 'Arrow keys move, plus and minus zoom, 0 resets the view and Enter selects at the centre.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  reset: 'Reset the view',
  wholeSky: 'Show the whole sky',
  noData: 'no data',
  rightAscension: 'RA',
  declination: 'Dec',
  count: 'count',
  density: 'density',
  log: 'log',
  equalised: 'equalised',
  galacticPlane: 'Galactic plane',
  ecliptic: 'Ecliptic',
};

export type SkyMapText = typeof ENGLISH;
