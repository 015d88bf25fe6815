// AssemblyScript: the text being scanned, and its dialect.

const TAB: u32 = 0x09;
export const LF: u32 = 0x0a;
export const CR: u32 = 0x0d;
export const SPACE: u32 = 0x20;

/** The address of the window's bytes. At least 16 bytes before it and 64 after it can be read. */
export let text: usize = 0;
export let length: u32 = 0;
export let separator: u32 = 0;
/** An absent quote, escape or comment mark is given as LF, which is handled before them. */
export let quote: u32 = 0;
export let escape: u32 = 0;
let comment: u32 = 0;
/** The first four bytes of the header line, and a mask for a shorter one. */
let header: u32 = 0;
let headerMask: u32 = 0;

export function setText(address: usize, bytes: u32): void {
  text = address;
  length = bytes;
}

export function setMarks(between: u32, quoting: u32, escaping: u32, commenting: u32): void {
  separator = between;
  quote = quoting;
  escape = escaping;
  comment = commenting;
}

export function setHeader(start: u32, mask: u32): void {
  header = start;
  headerMask = mask;
}

export function byteAt(address: usize): u32 {
  return <u32>load<u8>(address);
}

/** One bit for each byte of 64 that is all ones. */
export function joinMasks(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return (<u64>low) | ((<u64>high) << 32);
}

/** Whether the line in [start, end) has a filled cell, and starts like no comment or header. */
export function hasContent(start: usize, end: usize): bool {
  if (byteAt(start) === comment || (load<u32>(start) & headerMask) === header) return false;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    if (byte !== separator && byte !== SPACE && byte !== TAB) return true;
  }
  return false;
}
