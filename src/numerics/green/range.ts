/** The orders for which `greenFunction` has been verified, ends included. */
export const GREEN_RANGE = { s: [0.05, 1], beta: [0.05, 1.95] } as const;
