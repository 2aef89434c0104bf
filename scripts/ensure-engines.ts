// Makes sure that WebKit and Firefox can be driven: installs them as root on Debian, or says how.
import { DEBIAN_PACKAGES, findEngines } from "./engines.ts";
import { installFromDebian } from "./programs.ts";

function missing(): string[] {
  return Object.entries(findEngines()).flatMap(([variable, path]) => (path ? [] : variable));
}

if (missing().length > 0) installFromDebian(DEBIAN_PACKAGES);

if (missing().length > 0) {
  console.error(`These tests need Linux with WebKitGTK, Firefox and Xvfb. Either install them:

    sudo apt-get install ${DEBIAN_PACKAGES.join(" ")}

or give the paths of those that were not found, in the variables ${missing().join(", ")}.`);
  process.exit(1);
}
