/** The viewer of saved pages, as text. `tooling/viewer.ts` builds it. */
declare module 'virtual:viewer' {
  export const viewer: import('../../engine/share/page').Viewer;
}
