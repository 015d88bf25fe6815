const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Decimals of up to this many digits all read as different doubles. */
const SAFE_DIGITS = 15;

const encoder = new TextEncoder();

/** Bytes being written. Numbers need room made for them first; text makes its own. */
export class Output {
  bytes = new Uint8Array(1 << 16);
  length = 0;

  makeRoom(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
  }

  byte(byte: number): void {
    this.bytes[this.length++] = byte;
  }

  ascii(text: string): void {
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) bytes[length + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  text(text: string): void {
    this.makeRoom(3 * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  copy(source: Uint8Array, start: number, end: number): void {
    this.makeRoom(end - start);
    const { bytes, length } = this;
    for (let at = start; at < end; at++) bytes[length + at - start] = source[at];
    this.length += end - start;
  }

  /** A whole number from 0 to 2^53. */
  digits(value: number, fewest = 1): void {
    if (value >= 1e9) {
      const high = Math.floor(value / 1e8);
      this.digits(high, fewest - 8);
      return this.digits(value - 1e8 * high, 8);
    }
    let count = Math.max(1, fewest);
    while (value >= POWERS[count]) count++;
    const { bytes, length } = this;
    for (let at = length + count - 1, rest = value | 0; at >= length; at--) {
      const tenth = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    }
    this.length += count;
  }

  /** A 64-bit number that is not negative, from its halves, since bigints are slow to print. */
  wideDigits(high: number, low: number): void {
    // 2^32 is 4294 millions and 967296.
    const units = high * 967_296 + low;
    const millions = Math.floor(units / 1e6);
    this.digits(high * 4294 + millions);
    this.digits(units - 1e6 * millions, 6);
  }

  /** The shortest text that reads back as the same double. */
  number(value: number): void {
    if (value < 0 || Object.is(value, -0)) this.byte(MINUS);
    const size = Math.abs(value);
    // Written in full, a float past 2^53 would read back as an id.
    if (size > Number.MAX_SAFE_INTEGER) return this.ascii(size.toExponential());
    if (Number.isInteger(size)) return this.digits(size);
    if (!this.shortFraction(size)) this.ascii(String(size));
  }

  /** Most catalog values have few digits, and integer arithmetic writes those much faster. */
  private shortFraction(size: number): boolean {
    if (!(size >= 1e-6 && size < 1e14)) return false;
    const whole = Math.floor(size);
    let decimals = SAFE_DIGITS;
    while (whole >= POWERS[SAFE_DIGITS - decimals]) decimals--;
    const scaled = Math.round(size * POWERS[decimals]);
    if (scaled / POWERS[decimals] !== size) return false;
    this.digits(whole);
    this.byte(POINT);
    this.digits(scaled - whole * POWERS[decimals], decimals);
    while (this.bytes[this.length - 1] === ZERO) this.length--;
    return true;
  }
}
