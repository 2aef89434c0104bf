/** The paper's scheme as it is written, on every node and with no use of symmetry. */
export function plainScheme({ sigma, l, m, sides, steps, dt }) {
  const [cs, sn] = sigma > 0 ? [Math.cosh, Math.sinh] : [Math.cos, Math.sin];
  const ds = l / m;
  const first = sides ? -Math.floor(sides / 2) * m : 0;
  const count = sides ? sides * m + 1 : m;
  const last = count - 1;
  const r = l / 2 / sn(l / 2);
  const vertex = (k) => [r * sn(k * l), sigma * r * cs(k * l), 0];
  const combine = (weights, vectors) =>
    [0, 1, 2].map((c) => weights.reduce((sum, w, k) => sum + w * vectors[k][c], 0));
  const turn = (a, [x, y, z]) => [cs(a) * x + sigma * sn(a) * y, sn(a) * x + cs(a) * y, z];
  const wedge = (a, b) => [
    -sigma * (a[1] * b[2] - a[2] * b[1]),
    a[2] * b[0] - a[0] * b[2],
    a[0] * b[1] - a[1] * b[0],
  ];

  let [X, T] = [[], []];
  for (let j = 0; j < count; j++) {
    const k = Math.floor((first + j) / m);
    const share = (first + j) / m - k;
    X.push(combine([1 - share, share], [vertex(k), vertex(k + 1)]));
    const inward = sides && j === 0 ? 0.5 : sides && j === last ? -0.5 : 0;
    T.push(turn((share > 0 ? k + 0.5 : k + inward) * l, [1, 0, 0]));
  }

  function slopes(T) {
    const at = (j) => T[j] ?? (j < 0 ? turn(-l, T[j + m]) : turn(l, T[j - m]));
    return T.map((t, j) => {
      const fromEnd = sides ? Math.min(j, last - j) : 2;
      const sign = fromEnd < 2 && j > 1 ? -1 : 1;
      const near =
        fromEnd >= 2
          ? [-2, -1, 0, 1, 2].map((k) => at(j + k))
          : [0, 1, 2, 3, 4, 5].map((k) => T[sign > 0 ? k : last - k]);
      const slope = [
        [-25, 48, -36, 16, -3],
        [-3, -10, 18, -6, 1],
      ][fromEnd] ?? [1, -8, 0, 8, -1];
      const bend = [[0], [10, -15, -4, 14, -6, 1]][fromEnd] ?? [-1, 16, -30, 16, -1];
      return {
        X: wedge(t, combine(slope, near)).map((x) => (sign * x) / (12 * ds)),
        T: wedge(t, combine(bend, near)).map((x) => x / (12 * ds * ds)),
      };
    });
  }

  for (let step = 0; step < steps; step++) {
    const k = [slopes(T)];
    for (const reach of [dt / 2, dt / 2, dt]) {
      k.push(slopes(T.map((t, j) => combine([1, reach], [t, k.at(-1)[j].T]))));
    }
    const weights = [1, dt / 6, dt / 3, dt / 3, dt / 6];
    X = X.map((x, j) => combine(weights, [x, ...k.map((stage) => stage[j].X)]));
    T = T.map((t, j) => {
      const [a, b, c] = combine(weights, [t, ...k.map((stage) => stage[j].T)]);
      return [a, b, c].map((x) => x / Math.sqrt(a * a - sigma * (b * b + c * c)));
    });
  }
  return { s: X.map((_, j) => (first + j) * ds), X, T };
}
