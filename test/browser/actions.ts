// What a user does on the page, and sees there.
import { readFileSync } from "node:fs";
import { expect } from "vitest";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const cell = (page, field, row) => page.getByLabel(`${field}, row ${row}`, { exact: true });
export const figure = (page, label) => page.locator(`[data-figure="${label}"]`).textContent();
export const shows = (page, label, text) =>
  expect.poll(() => figure(page, label), { timeout: 15_000 }).toBe(text);

export async function type(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

export async function save(page, group, name) {
  await button(page, "Download").click();
  const saved = page.waitForEvent("download");
  await button(page.getByRole("group", { name: group, exact: true }), name).click();
  return readFileSync(await (await saved).path());
}

export const drop = (page, name, text) =>
  page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );

export const paste = (page, text, target = "body") =>
  page
    .locator(target)
    .first()
    .evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
