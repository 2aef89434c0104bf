import type { Plugin } from "vite";

/** The source of each shader of three's own materials, and of each part of one. */
const SHADER = /^(var|const) ([\w$]+) = "(.*\\n.*)";$/gm;
/** A table for its physically based lighting. */
const LIGHTING_TABLE = /^const DATA = new Uint16Array\( \[[^\]]*\] \);/m;
/** The parts that three puts in front of every shader. */
const ALWAYS_USED = ["colorspace_pars_fragment", "tonemapping_pars_fragment"];

/** The parts of the renderer that no figure uses, each with the least that stands in for it. */
const STAND_INS: Record<string, string> = {
  WebXRManager:
    "Object.assign(new EventDispatcher(), { enabled: false, isPresenting: false, dispose() {}, setAnimationLoop() {}, getEnvironmentBlendMode() {} })",
  WebGLShadowMap: "{ enabled: false, type: PCFShadowMap, render() {} }",
  WebGLEnvironments: "{ get: () => null, dispose() {} }",
  WebGLUniformsGroups: "{ dispose() {} }",
  WebGLMorphtargets: "{}",
  WebGLOutput: "null",
};
/** Assignments to the prototypes of its animation classes, which keep those classes in a build. */
const ANIMATION = /^(\w*KeyframeTrack|PropertyBinding)\.[\w.]+ = (.*;|[[{]\n[^]*?\n[\]}];)$/gm;

function withStandIn(code: string, [name, standIn]: [string, string]): string {
  const made = new RegExp(`new ${name}\\(.*\\);`);
  if (!made.test(code)) throw new Error(`This version of three makes no ${name}.`);
  return code.replace(made, `${standIn};`);
}

/** Leaves all that out of the build, so that the first picture comes sooner. Every material here is a `ShaderMaterial`. */
export function leanThree(): Plugin {
  return {
    name: "lean-three",
    apply: "build",
    transform: {
      filter: { id: /three\/build\/three\.(module|core)\.js$/ },
      handler: (code, id) =>
        id.endsWith("core.js")
          ? code.replace(ANIMATION, "")
          : Object.entries(STAND_INS)
              .reduce(withStandIn, code)
              .replace(LIGHTING_TABLE, "const DATA = new Uint16Array(512);")
              .replace(SHADER, (whole, keyword, name) =>
                ALWAYS_USED.includes(name) ? whole : `${keyword} ${name} = "";`,
              ),
    },
  };
}
