/** A seeded C++ build in the manner of CMake's, as `ninja -t graph` and `.ninja_log` would give it. */
import { type Random, seededRandom } from "../src/solver/runtime/random.ts";

export interface NinjaBuild {
  readonly graph: string;
  readonly log: string;
}

interface Command {
  readonly rule: string;
  readonly outputs: readonly string[];
  readonly inputs: readonly string[];
  readonly orderOnly?: string;
  /** In milliseconds. */
  readonly duration: number;
}

/** With this many commands that are not phony. The log is of one clean build by `ninja -j`. */
export function ninjaBuild(commands: number, { seed = 1, machines = 32 } = {}): NinjaBuild {
  const all = commandsOf(commands, seededRandom(seed));
  return { graph: graphOf(all), log: logOf(all, machines) };
}

/** Libraries of up to 80 objects. Some generate headers first, and some are linked into a program with up to 150 others. */
function commandsOf(count: number, below: Random): Command[] {
  const random = (): number => below(1_000_000) / 1_000_000;
  const lasting = (typical: number): number =>
    1 + Math.floor(typical * Math.exp(2 * (random() + random() - 1)));
  const some = (from: readonly string[], most: number): string[] =>
    from.length === 0
      ? []
      : [...new Set(Array.from({ length: 1 + below(most) }, () => from[below(from.length)]))];
  const commands: Command[] = [];
  const libraries: string[] = [];
  const headers: string[] = [];
  const targets: string[] = [];
  let left = count;
  const add = (
    rule: string,
    outputs: string[],
    inputs: string[],
    typical: number,
    orderOnly?: string,
  ): string => {
    if (rule === "phony" || left-- > 0)
      commands.push({ rule, outputs, inputs, orderOnly, duration: rule === "phony" ? 0 : lasting(typical) });
    return outputs[0];
  };

  for (let n = 0; left > 0; n++) {
    const folder = `components/module_${n}`;
    if (random() < 0.3) {
      const outputs = [`gen/${folder}/api.pb.h`, `gen/${folder}/api.pb.cc`];
      headers.push(add("protoc", outputs, [`../${folder}/api.proto`], 300));
    }
    const ready = add("phony", [`order_depends_${n}`], some(headers, 12), 0);
    const objects = Array.from({ length: Math.max(0, Math.min(1 + below(80), left - 1)) }, (_, i) => {
      const inputs = [`../${folder}/file_${i}.cc`, ...some(headers, 6)];
      return add("cxx", [`obj/${folder}/file_${i}.cc.o`], inputs, 2500, ready);
    });
    libraries.push(add("ar", [`lib/libmodule_${n}.a`], [...objects, ready], 200));
    if (random() < 0.4) targets.push(add("link", [`bin/test_${n}`], some(libraries, 150), 4000));
  }
  const made = new Set(commands.map(({ outputs }) => outputs[0]));
  add(
    "phony",
    ["all"],
    [...libraries, ...targets, ...headers].filter((path) => made.has(path)),
    0,
  );
  return commands;
}

function graphOf(commands: readonly Command[]): string {
  const lines = [
    "digraph ninja {",
    'rankdir="LR"',
    "node [fontsize=10, shape=box, height=0.25]",
    "edge [fontsize=10]",
  ];
  let address = 0x55d0c0de0000;
  const allocate = (): string => {
    address += 0x90;
    return `"0x${address.toString(16)}"`;
  };
  const nodes = new Map<string, string>();
  const nodeOf = (path: string): string => {
    const known = nodes.get(path);
    if (known) return known;
    const node = allocate();
    nodes.set(path, node);
    lines.push(`${node} [label="${path}"]`);
    return node;
  };
  for (const { rule, outputs, inputs, orderOnly } of commands.toReversed()) {
    const [heads, tails] = [outputs.map(nodeOf), inputs.map(nodeOf)];
    if (heads.length === 1 && tails.length === 1 && !orderOnly) {
      lines.push(`${tails[0]} -> ${heads[0]} [label=" ${rule}"]`);
      continue;
    }
    const command = allocate();
    lines.push(`${command} [label="${rule}", shape=ellipse]`);
    for (const head of heads) lines.push(`${command} -> ${head}`);
    for (const tail of tails) lines.push(`${tail} -> ${command} [arrowhead=none]`);
    if (orderOnly) lines.push(`${nodeOf(orderOnly)} -> ${command} [arrowhead=none style=dotted]`);
  }
  return `${lines.join("\n")}\n}\n`;
}

/** Each command in turn takes the machine that is free first. */
function logOf(commands: readonly Command[], machines: number): string {
  const free = new Array<number>(machines).fill(0);
  const written = new Map<string, number>();
  const lines: { end: number; text: string }[] = [];
  for (const [n, { rule, outputs, inputs, orderOnly = "", duration }] of commands.entries()) {
    let end = [...inputs, orderOnly].reduce((latest, path) => Math.max(latest, written.get(path) ?? 0), 0);
    if (rule !== "phony") {
      const machine = free.indexOf(Math.min(...free));
      const start = Math.max(end, free[machine]);
      end = start + duration;
      free[machine] = end;
      const [time, hash] = [`${1_800_000_000_000 + end - 1}123456`, (2 ** 52 + n).toString(16)];
      for (const path of outputs) lines.push({ end, text: [start, end, time, path, hash].join("\t") });
    }
    for (const path of outputs) written.set(path, end);
  }
  return `# ninja log v5\n${lines
    .sort((a, b) => a.end - b.end)
    .map(({ text }) => `${text}\n`)
    .join("")}`;
}
