import { createContext, useContext } from 'react';

/** Where a view is shown: small in a panel, or in a tile, which may fill the window. */
export type Place = 'panel' | 'tile';

export const PlaceContext = createContext<Place>('panel');

export function usePlace(): Place {
  return useContext(PlaceContext);
}
