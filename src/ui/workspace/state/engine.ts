import { browserEngine } from '../../../workers/browser/engine';

/** The page's one engine. Its workers start at once, so that they are ready for the first file. */
export const engine = browserEngine();
engine.pool.preload();
