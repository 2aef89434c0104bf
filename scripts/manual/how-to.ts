/** The steps that the pages in docs/how-to take in the app. Each begins in the gallery. */
import type { Locator } from "@playwright/test";
import { expect, type Reader } from "./reader.ts";

async function ownEquation(reader: Reader): Promise<void> {
  const { page } = reader;
  const box = (name: string): Locator => page.getByRole("textbox", { name });
  await reader.opens("Your own equation");
  await reader.chooses("Preset", "Start your own");
  await expect(reader.control("textbox", "Equations")).toHaveValue(/u \(1 - u\)$/);
  await reader.writes("Equations", "u_t = -D (-Delta)^s u - k u");
  await expect(page.getByRole("alert")).toHaveText("k has no value yet.");
  await reader.button("Make a slider of k").click();
  await reader.types("Constant s", "0.5");
  await reader.types("Constant D", "0.5");
  await reader.types("Constant k", "0.2");
  await reader.types("Initial state", "1 + cos(2x)");
  const chosen = (menu: string): Locator => reader.control("combobox", menu).locator(":checked");
  await expect(chosen("Domain")).toHaveText(reader.label("Interval"));
  await reader.types(box("Least x"), "-pi");
  await reader.types(box("Greatest x"), "pi");
  await expect(chosen("Boundary")).toHaveText(reader.label("Auto: Periodic"));
  await reader.types("Final time", "1");
  await reader.types(box("Time shown"), "1");
  await reader.reads("Largest |u|", "1.120");
  await expect(reader.keyNumber("Final error, estimated")).toHaveText(/^0$|×10⁻([⁷⁸⁹]|¹.)$/);
  await page.getByRole("heading", { level: 1 }).scrollIntoViewIfNeeded();
  await reader.picture("own-equation", page.locator("main"));

  const equations = reader.control("textbox", "Equations");
  async function runs(text: string): Promise<void> {
    await equations.fill(text);
    await equations.press("Control+Enter");
  }
  await runs("u_t = D (-Delta)^s u - k u");
  await page.getByText(/^\d warnings?$/).click();
  await reader.isTold("ill-posed");
  await runs("u_t = D Delta^s u - k u");
  await reader.isTold("whole powers");
  await runs("u_t = -D (-Delta)^s u - k u_x");
  await reader.chooses("Domain", "Rectangle");
  await reader.control("combobox", "Domain").selectOption("disc");
  await reader.isTold("On a mesh");
}

async function ownRegion(reader: Reader): Promise<void> {
  const { page } = reader;
  const corners = page.getByRole("textbox", { name: "Corners" });
  async function opensFile(name: string): Promise<void> {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      reader.button("File").click(),
    ]);
    const buffer = Buffer.from(reader.manual.files[name]);
    await chooser.setFiles({ name, mimeType: "text/csv", buffer });
  }
  await reader.opens("Eigenmodes");
  await expect(reader.control("radio", "Spectral")).toBeChecked();
  await reader.chooses(reader.label("Domain"), "Draw a shape");
  await reader.types(corners, "0 0; 1 0; 0 1");
  await reader.reads("Eigenvalue λ₁", "7.03");
  await reader.sees("The modes", "Redraw", "Add a hole or part");
  await page.getByText("Numerics").scrollIntoViewIfNeeded();
  await reader.picture("own-region", page.locator("main"));

  await corners.fill("0 0; 1 0; 0 1; 1 1");
  await corners.press("Enter");
  await reader.isTold("crosses the edge");
  await opensFile("large.csv");
  await reader.isTold("scaled to a width");
  await reader.text("As they are").click();
  await reader.button("Use this shape").click();
  await expect(reader.keyNumber("Eigenvalue λ₁")).toHaveText(/^0\.00351/);
  await opensFile("triangle.csv");
  await reader.button("Use this shape").click();
  await reader.reads("Eigenvalue λ₁", "7.03");
}

async function fit(reader: Reader): Promise<void> {
  const { page } = reader;
  await reader.opens("Fractional heat and waves");
  await reader.chooses(reader.label("Domain"), "Interval");
  await reader.types("Initial state", "100");
  await reader.button("Study").click();
  await reader.text("Fit to data").click();
  await reader.sees("Open a file");
  await page
    .getByRole("textbox", { name: "Measurements" })
    .fill(reader.manual.files["cooling.csv"]);
  await expect(reader.control("combobox", "What was measured").locator(":checked")).toHaveText(
    reader.label("A probe against time"),
  );
  await reader.writes("Measured at", "0");
  await reader.control("checkbox", "Order in space").check();
  await reader.control("checkbox", "Diffusivity").check();
  await reader.button("Fit").click();

  const [fitted, classical] = ["Fit", "Classical"].map((label) =>
    page.getByRole("row", { name: new RegExp(`^${reader.label(label)}`) }).getByRole("cell"),
  );
  await reader.sees("ΔAIC", "RMS");
  // The columns are s, β, D, RMS and ΔAIC.
  await reader.readsIn(fitted.nth(0), "0.496");
  await reader.readsIn(fitted.nth(2), "0.405");
  await reader.readsIn(fitted.nth(3), "0.15");
  await reader.readsIn(classical.nth(3), "4.6");
  await reader.readsIn(classical.nth(4), "49");
  await reader.picture("fit", page.getByRole("region", { name: "Stage" }));
  await reader.button("Use these values").click();
  await expect(page.getByRole("textbox", { name: "Order in space" })).toHaveValue(/^0\.(49|50)/);
}

async function lecture(reader: Reader): Promise<void> {
  const { page } = reader;
  const { question, choices, answer } = JSON.parse(reader.manual.files["plate.json"]).steps[1]
    .prediction as { question: string; choices: string[]; answer: string };
  async function opensEditor(): Promise<void> {
    await reader.button("More").click();
    await reader.button("Write a lesson").click();
  }
  async function addsStep(title: string): Promise<void> {
    await reader.button("Add the lab’s state as a step").click();
    await reader.writes("Title of the step", title);
  }
  await reader.opens("Fractional Poisson");
  await reader.control("radio", "Integral").check();
  await reader.types("Order in space", "1");
  await opensEditor();
  await reader.writes("Title of the lesson", "A heated plate");
  await addsStep("Small steps");
  await page.keyboard.press("Escape");
  await reader.types("Order in space", "0.5");
  await opensEditor();
  await addsStep("Long jumps");
  await reader.text("A prediction, asked before the figure changes").click();
  await reader.writes("Question", question);
  for (const [i, choice] of choices.entries())
    await reader.writes(page.getByRole("textbox", { name: `Choice ${i + 1}` }), choice);
  await page.getByRole("checkbox", { name: "Choice 2 is right" }).check();
  await reader.writes("Answer", answer);
  await reader.button("Try it").click();

  const middle = page.getByRole("row", { name: "Largest size" }).getByRole("cell").last();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Small steps");
  await reader.button("Present").click();
  await expect(reader.button("Exit")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByText(question)).toBeVisible();
  await expect(middle).toHaveText(/^0\.250/);
  await reader.picture("lecture");
  await page.keyboard.press("PageDown");
  await expect(page.getByText(answer)).toBeVisible();
  // The exact temperature in the middle is 2/π.
  await expect(middle).toHaveText(/^0\.63/);
  await reader.button("Exit").click();

  await reader.button("Edit").click();
  await reader.button("Share the lesson").click();
  await reader.isTold("Others cannot reach");
  await expect(reader.button("Save as a file")).toBeEnabled();

  await page.goto("#/");
  await reader.control("link", "Lessons").click();
  await page.getByRole("link", { name: "Why fronts accelerate" }).click();
  await expect(reader.button("Copy and edit")).toBeEnabled();
}

/** By the path of the page that they follow. */
export const HOW_TO_STEPS: Record<string, (reader: Reader) => Promise<void>> = {
  "docs/how-to/equation.md": ownEquation,
  "docs/how-to/region.md": ownRegion,
  "docs/how-to/fit.md": fit,
  "docs/how-to/lecture.md": lecture,
};
