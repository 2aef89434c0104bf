// Written by `npm run kernel` from statistics.loops.ts.
import { LoopModule } from "./compiled/module.ts";
import * as plain from "./statistics.loops.ts";

const module = /* @__PURE__ */ new LoopModule(
  "AGFzbQEAAAABDAJgAn98AXxgAX8BfAIPAQNlbnYGbWVtb3J5AgAAAwMCAAEHHgILbGFyZ2VzdFNpemUAAQxsYXJnZXN0VGltZXMAAAqqAQJaAgJ8AX9EAAAAAAAA8P8hAgNAIAQgAEEEaygCAEgEQCACIAEgACAEQQN0aisDAKIiA2MEQCADIQIFIAMgA2IEQEQAAAAAAAD4fw8LCyAEQQFqIQQMAQsLIAILTQICfAF/A0AgAyAAQQRrKAIASARAIAEgACADQQN0aisDAJkiAmMEQCACIQEFIAIgAmIEQEQAAAAAAAD4fw8LCyADQQFqIQMMAQsLIAEL",
);

export const largestSize = /* @__PURE__ */ module.loop("largestSize", plain.largestSize, ["read"]);
export const largestTimes = /* @__PURE__ */ module.loop("largestTimes", plain.largestTimes, [
  "read",
  "number",
]);
