/** The registry as the page and the command line have it: a model's definition is fetched when it is first needed. */
import modelTitles from "virtual:model-titles";
import type { Model } from "../contract/model.ts";

export { modelTitles };

const loaded = new Map<string, Model>();

class NotLoaded extends Error {}

async function load(id: string): Promise<void> {
  const exported: Record<string, Partial<Model>> = await import(`./${id}/definition.ts`);
  loaded.set(id, Object.values(exported).find((each) => each.id === id) as Model);
}

export async function loadModels(ids = modelTitles.map(({ id }) => id)): Promise<void> {
  await Promise.all(ids.map(load)).catch((cause: unknown) => {
    throw new Error("The model could not be loaded. Check the network, and reload.", { cause });
  });
}

export async function withModels<Value>(work: () => Value): Promise<Value> {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    await loadModels([error.message]);
    return withModels(work);
  }
}

export function modelOf({ model: id }: { model: string }): Model {
  const model = loaded.get(id);
  if (!model) throw new NotLoaded(id);
  return model;
}
