import type { Source } from "./declarations.ts";
import { caughley } from "./sources/caughley/source.ts";
import { dissertation } from "./sources/dissertation/source.ts";
import { thesis } from "./sources/thesis/source.ts";
import { vortex } from "./sources/vortex/source.ts";
import { wholeLine } from "./sources/whole-line/source.ts";

/** The one copy of the published numbers, for the page, the command line and the tests. */
export const sources: readonly Source[] = [vortex, wholeLine, caughley, thesis, dissertation];
