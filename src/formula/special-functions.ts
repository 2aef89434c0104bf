/** The functions that most formulas do without, and that are large. Importing this file adds them to `VALUES`. */
import beta from "@stdlib/math-base-special-beta";
import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import erfcx from "@stdlib/math-base-special-erfcx";
import * as bessel from "../numerics/special/bessel.ts";
import { gamma } from "../numerics/special/gamma.ts";
import { hyp1f1 } from "../numerics/special/hyp1f1.ts";
import { hyp2f1 } from "../numerics/special/hyp2f1.ts";
import { mittagLeffler } from "../numerics/special/mittag-leffler.ts";
import { gegenbauer, jacobi } from "../numerics/special/orthogonal-polynomials.ts";
import { VALUES, type Value } from "./functions.ts";
import type { SpecialName } from "./special-names.ts";

const SPECIAL: Record<SpecialName, Value> = {
  erf,
  erfc,
  erfcx,
  gamma,
  beta: (a, b) => (a > 0 && b > 0 ? beta(a, b) : (gamma(a) * gamma(b)) / gamma(a + b)),
  ...bessel,
  hyp1f1,
  hyp2f1,
  mittagLeffler,
  jacobi,
  gegenbauer,
};

Object.assign(VALUES, SPECIAL);
