import { expose, transfer } from "comlink";
import { Runner } from "../src/experiment/runner.ts";

const runner = new Runner();

expose({
  start: (id, job) => runner.start(id, job),
  cancel: (id) => runner.cancel(id),
  take: async (id) => {
    const messages = await runner.take(id);
    return transfer(messages, runner.transferable(messages));
  },
} satisfies Pick<Runner, "start" | "cancel" | "take">);
