import { type Areas, areasOf } from '../../../engine/table/areas';
import type { Doc } from '../../workspace/state/store';

export function areasOfDoc({ description }: Doc): Areas | undefined {
  return areasOf(description.fields, description.position);
}

/** Whether a table is a HEALPix map or a MOC whose rows are at hand. */
export function isMap(doc: Doc): boolean {
  return !doc.stored && areasOfDoc(doc) !== undefined;
}
