import { readFileSync } from "node:fs";
import { expect, type Reader } from "./reader.ts";

async function heatedPlate(reader: Reader): Promise<void> {
  const { page } = reader;
  const [controls, stage, numbers] = ["Parameters", "Stage", "Key numbers"].map((name) =>
    page.getByRole("region", { name, exact: true }),
  );
  await reader.opens("Fractional Poisson");
  await reader.button("Skip").click();
  await reader.sees("Key numbers");
  await reader.picture("lab");

  const slider = reader.control("slider", "Order in space");
  await slider.hover();
  await page.mouse.down();
  await page.mouse.move(600, 300, { steps: 3 });
  await page.mouse.up();
  await reader.reads("Largest size", "0.250");
  await reader.types("Order in space", "0.1");
  await reader.reads("L² error, estimated", "0.08");
  await reader.picture("slider", stage, controls);

  await reader.reads("L² norm", "1.4");
  await reader.text("1 warning").click();
  await reader.isTold("grade the mesh");
  await expect(reader.control("heading", "Error")).toBeVisible();
  await reader.picture("error", stage, numbers);
  await reader.text("Numerics").click();
  await reader.types("Grading", "2");
  await reader.reads("L² error, estimated", "0.01");
  await expect(reader.text("1 warning")).toBeHidden();

  await reader.button("Compare").click();
  await reader.types("Order in space", "1");
  await reader.reads("Largest size", "0.250");
  await expect(stage.getByRole("heading")).toHaveText([/^A.*0\.1$/, /^B.*1$/]);
  await expect(reader.control("heading", "Cross-section")).toBeVisible();
  await reader.picture("compare", stage, numbers);
  await expect(reader.button("Undo")).toBeEnabled();
}

async function typedEquation(reader: Reader): Promise<void> {
  const { page } = reader;
  await reader.chooses("Model", "Your own equation");
  await reader.chooses("Preset", "Start your own");
  await expect(reader.control("textbox", "Equations")).toHaveValue(/u \(1 - u\)$/);
  await reader.writes("Equations", "u_t = -D (-Delta)^s u + u (1 - u/K)");
  await reader.isTold("no value yet");
  await reader.button("Make a slider of K").click();
  await reader.types("Constant K", "0.5");
  await reader.types(page.getByRole("textbox", { name: "Time shown" }), "10");
  await reader.reads("Largest |u|", "0.50");
  await reader.picture("typed", page.locator("main"));
}

async function vortexTakenAway(reader: Reader): Promise<void> {
  const { page } = reader;
  const time = page.getByRole("textbox", { name: "Time, as a fraction" });
  const dialog = page.getByRole("dialog");
  await reader.chooses("Model", "Vortex polygon");
  await reader.types(time, "1/3");
  await reader.sees("Each side has become 3 sides", "The corner’s path", "What am I seeing?");
  await reader.picture("vortex", page.locator("main"));

  await reader.button("Share").click();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await reader.sees("Save as a file");
  await reader.picture("share", dialog);
  await reader.button("Copy link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(time).toHaveValue("1/3");

  await reader.button("Export").click();
  for (const kind of ["Picture", "Video", "Data"])
    await expect(reader.control("radio", kind)).toBeEnabled();
  await reader.picture("export", dialog);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    reader.button("Download").click(),
  ]);
  await page.goto("#/");
  await reader.sees("Lessons");
  await page.locator("input[type=file]").setInputFiles({
    name: download.suggestedFilename(),
    mimeType: "image/png",
    buffer: readFileSync(await download.path()),
  });
  await expect(time).toHaveValue("1/3");
}

/** The steps of docs/tutorial.md, from the gallery on a first visit. */
export async function followTutorial(reader: Reader): Promise<void> {
  const { page } = reader;
  await reader.picture(
    "gallery",
    page.getByRole("figure", { name: "Ordinary" }),
    page.getByRole("figure", { name: "Fractional" }),
  );
  await heatedPlate(reader);
  await typedEquation(reader);
  await vortexTakenAway(reader);
}
