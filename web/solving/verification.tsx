import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { VerifyResult } from "../../src/verify.ts";
import { ask, messageOf } from "../ask.ts";
import type { Answer } from "./answer.ts";
import type { Request } from "./messages.ts";
import { answer } from "./solver.ts";

interface Verdict {
  readonly of: Answer;
  readonly tone: "muted" | "good" | "bad";
  readonly text: string;
}

function wordsFor({
  valid,
  provedOptimal,
  certifiedBound,
  problems,
  preemptive,
}: VerifyResult): Omit<Verdict, "of"> {
  if (!valid) return { tone: "bad", text: `Rejected: ${problems.join("; ")}` };
  const none = preemptive ? "none" : "none without preemption";
  const claim = provedOptimal ? "is better" : `has a value below ${certifiedBound}`;
  return {
    tone: "good",
    text: `Verified: the schedule is feasible, and ${none} ${claim}.`,
  };
}

/** Runs the checker on the current answer. A verdict is shown only beside the answer that it is about. */
export function Verification(): JSX.Element {
  const current = answer.value;
  const [verdict, setVerdict] = useState<Verdict>();
  const own = verdict?.of === current ? verdict : undefined;
  const isChecking = own?.tone === "muted";

  useEffect(() => {
    if (!isChecking || !current?.certificate) return;
    const cancel = new AbortController();
    const request: Request = { kind: "verify", ...current, certificate: current.certificate };
    ask<VerifyResult>("solve", request, cancel.signal).then(
      (result) => setVerdict({ of: current, ...wordsFor(result) }),
      (error) =>
        cancel.signal.aborted ||
        setVerdict({ of: current, tone: "bad", text: `Not verified: ${messageOf(error)}` }),
    );
    return () => cancel.abort();
  }, [current, isChecking]);

  const tooLong =
    current &&
    !current.certificate &&
    "The certificate is too long for a page to hold. The pmtn command can write it.";
  return (
    <>
      <button
        type="button"
        disabled={!current?.certificate}
        onClick={() => current && setVerdict({ of: current, tone: "muted", text: "Checking each step…" })}
      >
        Verify certificate
      </button>
      <span role="status" class={`verdict ${own?.tone ?? "muted"}`}>
        {own?.text ?? tooLong}
      </span>
    </>
  );
}
