import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";

/** A component whose code loads when it is first shown, so that the first example does not wait for it. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => JSX.Element | null {
  const loaded = signal<ComponentType<Props>>();
  let hasBegun = false;
  async function begin(): Promise<void> {
    hasBegun = true;
    loaded.value = await load().catch(() => Missing);
  }
  return (props) => {
    if (!hasBegun) begin();
    const Component = loaded.value;
    return Component ? <Component {...props} /> : null;
  };
}

const Missing = (): JSX.Element => (
  <p class="bad">This part of the page did not load. Reload to try again.</p>
);
