/** A binary heap of jobs, least key first, from which any job can be taken out. */
export class JobHeap {
  size = 0;
  private readonly jobs: Int32Array;
  private readonly keys: Float64Array;
  /** By job, and -1 if it is absent. */
  private readonly places: Int32Array;
  private readonly winsTie: (a: number, b: number) => boolean;

  constructor(jobs: number, winsTie = (a: number, b: number): boolean => a < b) {
    this.jobs = new Int32Array(jobs);
    this.keys = new Float64Array(jobs);
    this.places = new Int32Array(jobs).fill(-1);
    this.winsTie = winsTie;
  }

  get first(): number {
    return this.jobs[0];
  }

  /** The job that would be first without the first. */
  get second(): number {
    const { jobs, keys } = this;
    return this.size > 2 && this.precedes(jobs[2], keys[2], 1) ? jobs[2] : jobs[1];
  }

  /** The jobs in no particular order, valid until the next change. */
  get members(): Int32Array {
    return this.jobs.subarray(0, this.size);
  }

  has(job: number): boolean {
    return this.places[job] >= 0;
  }

  /** Adds a job, or gives it a new key. */
  set(job: number, key: number): void {
    const place = this.places[job];
    this.settle(job, key, place < 0 ? this.size++ : place);
  }

  delete(job: number): void {
    const place = this.places[job];
    if (place < 0) return;
    this.places[job] = -1;
    const last = --this.size;
    if (place < last) this.settle(this.jobs[last], this.keys[last], place);
  }

  private precedes(job: number, key: number, place: number): boolean {
    const other = this.keys[place];
    return key < other || (key === other && this.winsTie(job, this.jobs[place]));
  }

  /** Moves a hole up or down until the job fits into it. */
  private settle(job: number, key: number, start: number): void {
    const { jobs, keys, size } = this;
    let hole = start;
    while (hole > 0 && this.precedes(job, key, (hole - 1) >> 1)) {
      const parent = (hole - 1) >> 1;
      this.put(jobs[parent], keys[parent], hole);
      hole = parent;
    }
    for (let child = hole < start ? size : 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.precedes(jobs[child + 1], keys[child + 1], child)) child++;
      if (this.precedes(job, key, child)) break;
      this.put(jobs[child], keys[child], hole);
      hole = child;
    }
    this.put(job, key, hole);
  }

  private put(job: number, key: number, place: number): void {
    this.jobs[place] = job;
    this.keys[place] = key;
    this.places[job] = place;
  }
}
