/** Which columns colour, size and name the objects of a sky. */
import type { Field } from '../../table/field';
import type { Encoding } from '../shared/encoding';

const NAME =
  /^(pl_|p_|kepoi_|source_|obj_?)?(name|nombre|nom)$|^(main_id|identifier|object|target|designation)$/i;

export function isMagnitude({ name, unit, type }: Field): boolean {
  return (
    type !== 'text' && type !== 'list' && (unit === 'mag' || /mag$|^mag(nitude)?$/i.test(name))
  );
}

/** What sizes and names objects where the look does not say. */
export function guessedColumns(fields: readonly Field[]): { size?: string; label?: string } {
  return {
    size: fields.find((field) => isMagnitude(field) && /mag/i.test(field.name))?.name,
    label: fields.find(({ name, type }) => type === 'text' && NAME.test(name))?.name,
  };
}

/** The look's size and label, or the guesses. One that is null was turned off. */
export function sizeAndLabel(
  fields: readonly Field[],
  { size, label }: Encoding,
): { size?: string; label?: string } {
  const guessed = guessedColumns(fields);
  return {
    size: size === undefined ? guessed.size : (size ?? undefined),
    label: label === undefined ? guessed.label : (label ?? undefined),
  };
}
