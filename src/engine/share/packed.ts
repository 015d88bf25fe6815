/** A view's data as JSON. What JSON lacks becomes an object whose `$` says what it stands for. */

const ARRAYS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
};

type Numbers = InstanceType<(typeof ARRAYS)[keyof typeof ARRAYS]>;

/** `String.fromCharCode` takes each byte as an argument, and there is a limit to those. */
const PIECE_BYTES = 1 << 13;

const isNumbers = (value: unknown): value is Numbers => ArrayBuffer.isView(value);

/** Turns a matrix of bytes about its diagonal. */
function transposed(bytes: Uint8Array, columns: number): Uint8Array<ArrayBuffer> {
  const [rows, turned] = [bytes.length / columns, new Uint8Array(bytes.length)];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      turned[column * rows + row] = bytes[row * columns + column];
  }
  return turned;
}

/** The first bytes of all the numbers, then the second, and so on: like bytes together compress better. */
function base64Of({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT }: Numbers): string {
  const bytes = transposed(new Uint8Array(buffer, byteOffset, byteLength), BYTES_PER_ELEMENT);
  let binary = '';
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    binary += String.fromCharCode(...bytes.subarray(at, at + PIECE_BYTES));
  return btoa(binary);
}

function isBrief(value: number): boolean {
  if (Number.isSafeInteger(value) || Number.isNaN(value)) return true;
  return Number.isFinite(value) && value === Number(value.toPrecision(6));
}

function packNumbers(numbers: Numbers): object {
  const [$, all] = [numbers.constructor.name, Array.from(numbers)];
  // Ascending whole numbers, such as pixels, become small steps.
  if (all.every((one, at) => Number.isSafeInteger(one) && one >= (all[at - 1] ?? 0)))
    return { $, steps: all.map((one, at) => one - (all[at - 1] ?? 0)) };
  if (!all.every(isBrief)) return { $, bytes: base64Of(numbers) };
  return { $, values: all.map((one) => (Number.isNaN(one) ? null : one)) };
}

function mapMembers(object: object, change: (value: unknown) => unknown): object {
  const members = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(members.map(([key, value]) => [key, change(value)]));
}

export function pack(value: unknown): unknown {
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
    return { $: String(value) };
  if (typeof value !== 'object' || value === null) return value;
  if (isNumbers(value)) return packNumbers(value);
  if (Array.isArray(value)) return value.map(pack);
  const members = mapMembers(value, pack);
  return '$' in members ? { $: 'object', members } : members;
}

function unpackNumbers(name: string, { steps, values, bytes }: Record<string, unknown>): Numbers {
  if (!Object.hasOwn(ARRAYS, name)) throw new TypeError(`There is no type "${name}".`);
  const Type = ARRAYS[name as keyof typeof ARRAYS] as Float64ArrayConstructor;
  let total = 0;
  if (Array.isArray(steps)) return Type.from(steps, (step: number) => (total += step));
  if (Array.isArray(values)) return Type.from(values, (one: number | null) => one ?? NaN);
  const binary = atob(bytes as string);
  const planes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  return new Type(transposed(planes, planes.length / Type.BYTES_PER_ELEMENT).buffer);
}

/** It throws on what `pack` cannot have written. */
export function unpack(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(unpack);
  const { $, ...rest } = value as Record<string, unknown>;
  if ($ === undefined) return mapMembers(value, unpack);
  if ($ === 'object') return mapMembers(rest.members as object, unpack);
  if ($ === 'undefined') return undefined;
  if ($ === 'NaN' || $ === 'Infinity' || $ === '-Infinity') return Number($);
  return unpackNumbers(String($), rest);
}

/** How many numbers, texts and the like are in some data. */
export function valuesIn(value: unknown): number {
  if (isNumbers(value)) return value.length;
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((sum: number, member) => sum + valuesIn(member), 0);
}
