import { readFileSync } from "node:fs";
import { expect as usualExpect, type Locator, type Page } from "@playwright/test";
import { readManualPage, type ManualPage } from "./manual-page.ts";

/** Waits long enough for a run on a busy machine. */
export const expect = usualExpect.configure({ timeout: 30_000 });

/** Takes the picture of this name, cropped to these parts of the app, or else of the whole window. */
export type Camera = (name: string, parts: Locator[]) => Promise<void>;

/** The accessible names of the labels that hold typeset mathematics, or that say more to a screen reader. */
const ACCESSIBLE_NAMES: Record<string, string | RegExp> = {
  "L² norm": /^(L 2 )?norm/,
  "L² error, estimated": /error, estimated/,
  "Largest |u|": /^Largest/,
  "Eigenvalue λ₁": "About Eigenvalue λ_{1}",
  File: "File with a shape",
};

/**
 * Uses the app as a reader of one page of the manual would. Each label must be in bold on that page, and each typed
 * text, number, message and picture must be on it too, so that the page and the app cannot drift apart.
 */
export class Reader {
  readonly manual: ManualPage;
  private readonly met = new Set<string>();

  constructor(
    readonly page: Page,
    path: string,
    private readonly camera?: Camera,
  ) {
    this.manual = readManualPage(readFileSync(path, "utf8"));
  }

  /** The labels of the page that have not been found in the app. */
  get unmetLabels(): string[] {
    return this.manual.labels.filter((label) => !this.met.has(label));
  }

  label(label: string): string {
    expect(this.manual.labels).toContain(label);
    this.met.add(label);
    return label;
  }

  control(role: Parameters<Page["getByRole"]>[0], label: string): Locator {
    const name = ACCESSIBLE_NAMES[this.label(label)] ?? label;
    return this.page.getByRole(role, { name }).first();
  }

  text(label: string): Locator {
    return this.page.getByText(this.label(label)).filter({ visible: true }).first();
  }

  button(label: string): Locator {
    const name = ACCESSIBLE_NAMES[this.label(label)] ?? label;
    return this.page.getByRole("button", { name, exact: true }).last();
  }

  async sees(...labels: string[]): Promise<void> {
    for (const label of labels) await expect(this.text(label)).toBeVisible();
  }

  /** Opens a model by its card in the gallery. */
  async opens(title: string): Promise<void> {
    await this.control("heading", title).click();
    await expect(this.page.getByRole("heading", { level: 1 })).toHaveText(title);
  }

  async chooses(menu: string, option: string): Promise<void> {
    await this.page
      .getByRole("combobox", { name: menu, exact: true })
      .selectOption({ label: this.label(option) });
  }

  /** Writes in a field, given by its label if it has one in view. */
  async writes(field: string | Locator, text: string): Promise<Locator> {
    expect(this.manual.code).toContain(text);
    const box = typeof field === "string" ? this.field(field) : field;
    await box.fill(text);
    return box;
  }

  /** The same, followed by Enter. */
  async types(field: string | Locator, text: string): Promise<void> {
    await (await this.writes(field, text)).press("Enter");
  }

  /** Expects a key number to round to the digits that the page quotes. */
  async reads(label: string, quoted: string): Promise<void> {
    await this.readsIn(this.keyNumber(label), quoted);
  }

  keyNumber(label: string): Locator {
    return this.control("row", label).getByRole("cell").last();
  }

  async readsIn(cell: Locator, quoted: string): Promise<void> {
    expect(this.manual.numbers).toContain(quoted);
    const decimals = quoted.split(".")[1]?.length ?? 0;
    const rounded = async (): Promise<string> =>
      parseFloat(await cell.innerText()).toFixed(decimals);
    await expect.poll(rounded).toBe(quoted);
  }

  /** Expects the app to show the whole of the page's quoted message that holds these words. */
  async isTold(words: string): Promise<void> {
    const message = this.manual.messages.find((each) => each.includes(words));
    expect(message, words).toBeDefined();
    await expect(this.page.getByText(String(message)).last()).toBeVisible();
  }

  async picture(name: string, ...parts: Locator[]): Promise<void> {
    expect(this.manual.pictures).toContain(name);
    await this.camera?.(name, parts);
  }

  /** The text box of a label. Its accessible name may go on, as "Initial state of u" does. */
  private field(label: string): Locator {
    const name = new RegExp(`^${this.label(label)}( of \\w+)?$`);
    return this.page.getByRole("textbox", { name });
  }
}
