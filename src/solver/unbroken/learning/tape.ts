/** Lists of safe integers, packed at seven bits to a byte. A search writes hundreds for each conflict, and most are small. */
const PAGE = 2 ** 16;

export class Tape {
  length = 0;
  private readonly pages: Uint8Array[] = [];
  private at = 0;

  writeList(list: readonly number[]): void {
    this.write(list.length);
    for (let i = 0; i < list.length; i++) this.write(list[i]);
  }

  seek(place: number): void {
    this.at = place;
  }

  readList(): number[] {
    const list: number[] = [];
    for (let left = this.read(); left > 0; left--) list.push(this.read());
    return list;
  }

  clear(): void {
    this.length = this.pages.length = 0;
  }

  /** The first byte holds the sign in its lowest bit. */
  private write(value: number): void {
    let rest = Math.floor(Math.abs(value) / 64);
    let byte = 2 * (Math.abs(value) - 64 * rest) + (value < 0 ? 1 : 0);
    while (rest > 0) {
      this.put(byte + 128);
      const higher = Math.floor(rest / 128);
      byte = rest - 128 * higher;
      rest = higher;
    }
    this.put(byte);
  }

  private read(): number {
    let byte = this.get();
    const sign = byte & 1 ? -1 : 1;
    let value = (byte & 127) >> 1;
    for (let scale = 64; byte >= 128; scale *= 128) {
      byte = this.get();
      value += (byte & 127) * scale;
    }
    return sign * value;
  }

  private put(byte: number): void {
    const offset = this.length++ & (PAGE - 1);
    if (offset === 0) this.pages.push(new Uint8Array(PAGE));
    this.pages[this.pages.length - 1][offset] = byte;
  }

  private get(): number {
    return this.pages[Math.floor(this.at / PAGE)][this.at++ & (PAGE - 1)];
  }
}
