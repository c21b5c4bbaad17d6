import fc from "fast-check";
import { expect, test } from "vitest";
import { compareIntegers } from "../../../src/exact/integers.ts";
import { Heap, isLower } from "../../../src/solver/runtime/heap.ts";

const SETTINGS = { seed: 1, numRuns: 50 };
const emptied = (heap: Heap) => Array.from({ length: heap.size }, () => heap.pop() as number);

test("knows its members and the first two through any changes", () => {
  const changes = fc.array(fc.tuple(fc.nat(19), fc.option(fc.nat(9), { freq: 3 })), { size: "large" });
  const property = fc.property(changes, (list) => {
    const heap = new Heap({ range: 20, winsTie: isLower });
    const keys = new Map();
    const sorted = () => [...keys.keys()].sort((a, b) => keys.get(a) - keys.get(b) || a - b);
    for (const [job, key] of list) {
      if (key === null) for (const each of [heap, keys]) each.delete(job);
      else for (const each of [heap, keys]) each.set(job, key);
      expect([heap.first, heap.second].slice(0, heap.size)).toEqual(sorted().slice(0, 2));
      expect(heap.has(job)).toBe(key !== null);
    }
    expect(new Set(heap.members)).toEqual(new Set(keys.keys()));
    expect(emptied(heap)).toEqual(sorted());
    expect(sorted().filter((job) => heap.has(job))).toEqual([]);
  });
  fc.assert(property, SETTINGS);
});

test("without a range it grows, and holds an item many times", () => {
  const steps = fc.array(fc.option(fc.nat(30), { freq: 4 }), { size: "large" });
  const property = fc.property(steps, (list) => {
    const heap = new Heap();
    const held: number[] = [];
    for (const item of list) {
      if (item === null) expect(heap.pop()).toBe(held.shift());
      else {
        heap.push(item, item / 2);
        held.push(item);
        held.sort((a, b) => a - b);
        expect(heap.firstKey).toBe(held[0] / 2);
      }
      expect(heap.peek()).toBe(held[0]);
    }
    const other = new Heap();
    other.push(99, 99);
    heap.moveTo(other);
    expect([heap.size, emptied(other)]).toEqual([0, [...held, 99]]);
  });
  fc.assert(property, SETTINGS);
});

test.each([
  ["rounded keys", Number],
  ["no keys", () => undefined],
])("orders integers exactly where doubles cannot, with %s", (_, keyOf) => {
  const base = fc.constantFrom(0n, 2n ** 53n, -(2n ** 60n), 2n ** 1100n);
  const integer = fc.tuple(base, fc.bigInt(-300n, 300n)).map(([a, b]) => a + b);
  const property = fc.property(fc.array(integer, { size: "large" }), (values) => {
    const heap = new Heap({ winsTie: (a, b) => values[a] < values[b] });
    for (const [item, value] of values.entries()) heap.push(item, keyOf(value));
    expect(emptied(heap).map((item) => values[item])).toEqual(values.toSorted(compareIntegers));
  });
  fc.assert(property, SETTINGS);
});
