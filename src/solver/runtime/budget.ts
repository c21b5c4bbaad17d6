import { Stop } from "./task.ts";

/** A search that holds memory. */
interface Holder {
  /** Corrects the budget's `held` to what is alive now. */
  recount(): void;
}

/** The bytes that all the searches of one run may hold together. */
export class Budget {
  readonly bytes: number;
  readonly holders = new Set<Holder>();
  /** An overestimate, as it counts labels that have since become garbage. */
  held = 0;

  constructor(bytes: number) {
    this.bytes = bytes;
  }

  /** Makes sure of room for more. If the estimate leaves none, every search counts afresh what it holds. */
  reserve(bytes: number): void {
    if (this.held + bytes <= this.bytes) return;
    for (const holder of this.holders) holder.recount();
    // The margin keeps the count from running again at once.
    if (this.held + bytes > 0.8 * this.bytes) throw new Stop("memory-limit");
  }
}
