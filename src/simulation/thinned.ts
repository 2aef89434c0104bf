/** Evenly spread items of a sequence that may grow without end, in a fixed amount of memory. */
export class Thinned<Item> {
  /** Those whose index is a multiple of the stride, which doubles when there are too many. */
  items: Item[] = [];
  private stride = 1;
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  wants(index: number): boolean {
    return index === this.stride * this.items.length;
  }

  /** Every index from 0 must be offered in turn, or at least those that are wanted. */
  offer(index: number, item: Item): void {
    if (!this.wants(index)) return;
    this.items.push(item);
    if (this.items.length <= this.most) return;
    this.items = this.items.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }
}
