"""The algorithm of each of the five sources in NumPy and SciPy, on one thread, as a careful researcher would write it.

Usage: sources.py CASE. It prints the CPU milliseconds of the whole process, with its imports, and one value of the
solution, by which the benchmark checks that both programs solve the same problem.
"""

import json
import sys
import time

import numpy as np
from scipy import fft, linalg, sparse, special
from scipy.sparse.linalg import splu


def vortex():
    """de la Hoz, Kumar and Vega (2021): half a side at each of 7561 times, all of one denominator at once."""
    side, samples = 0.6, 7560
    across = np.empty(samples + 1)
    orders = samples // np.gcd(np.arange(samples + 1), samples)
    for q in map(int, np.unique(orders)):
        times = np.flatnonzero(orders == q)
        n, parity = (q, 0) if q % 2 else (q // 2, int(q % 4 == 2))
        inverse = np.array([pow((4 if q % 2 else 1) * int(p), -1, q) for p in times * q // samples])
        angle = 2 * np.arccosh(np.cosh(side / 2) ** (1 / n))
        roots = np.exp(2j * np.pi * np.arange(q) / q)
        tangent, normal, binormal = np.eye(3)[..., None] * np.ones(len(times))
        end = np.zeros_like(tangent)
        for i in range(n + 1):
            if i % 2 == parity:
                turn = angle / 2 if i in (0, n) else angle
                phase = roots[inverse * (i // 2 * (i // 2 + parity)) % q]
                towards = phase.real * normal + phase.imag * binormal
                change = np.sinh(turn) * tangent + (np.cosh(turn) - 1) * towards
                tangent = np.cosh(turn) * tangent + np.sinh(turn) * towards
                normal, binormal = normal + phase.real * change, binormal + phase.imag * change
            if i < n:
                end += side / (2 * n) * tangent
        height = (tangent[1] * end[1] + tangent[2] * end[2]) / np.hypot(tangent[1], tangent[2])
        across[times] = end[0] / np.tanh(side / 2) - height
    return across[1000]


def line_matrix(n, scale, alpha, aliases=500):
    """Cayama, Cuesta and de la Hoz (2021): the images of the cosines at the nodes, with the alias sum cut."""
    s = np.pi * (np.arange(n) + 0.5) / n
    l_all = np.arange(-n // 2 - aliases * n, n // 2 + aliases * n)
    count = (aliases + 1) * n
    steps = np.arange(1, count)
    ratio = special.gamma((1 + alpha) / 2) / special.gamma((5 - alpha) / 2)
    a = np.r_[0, ratio * np.cumprod(np.r_[1, (2 * steps + alpha - 1) / (2 * steps + 3 - alpha)])]
    signed = a[abs(l_all)] * np.repeat((-1.0) ** np.arange(-aliases, aliases + 1), n)
    sloped = 4 * l_all * signed
    tables = []
    for parity in (0, 1):
        d = 2 * np.arange(count) + parity
        first = -special.gamma(1 + alpha) / special.gamma((3 + alpha - parity) / 2)
        beta = first / special.gamma((3 + alpha + parity) / 2) * np.cumprod(np.r_[1, (d - 1 - alpha) / (d + 3 + alpha)])
        tables.append(np.r_[beta[::-1], -beta if parity else beta[1:]])
    folded = np.zeros((n, n))
    for k in range(1, n):
        beta = tables[k % 2][count - k // 2 + l_all[0]:][:len(l_all)]
        folded[k] = (k * ((1 - alpha) * k * signed - sloped) * beta).reshape(-1, n).sum(axis=0)
        folded[k, n // 2] -= (3 - alpha) * a[1] * k * k * tables[k % 2][count - k // 2]
    images = folded @ np.exp(2j * np.outer(np.arange(-n // 2, n // 2), s)) * 1j ** (np.arange(n)[:, None] % 2)
    return s, (images.real * np.sin(s) ** (alpha - 1) / (8 * scale**alpha)).T


def fisher():
    n, alpha, dt = 1024, 0.5, 0.05
    s, matrix = line_matrix(n, 8000, alpha)
    u = np.sin(np.arctan2(1, 8000 / np.tan(s)) / 2) ** (2 * alpha)

    def rate(u):
        return u * (1 - u) - matrix @ fft.dct(u) / n

    for _ in range(140):
        a = rate(u)
        b = rate(u + dt / 2 * a)
        c = rate(u + dt / 2 * b)
        u = u + dt / 6 * (a + 2 * (b + c) + rate(u + dt * c))
    weights = np.where(np.arange(n) > 0, 1, 0.5) / n
    return (weights * fft.dct(u)) @ np.cos(np.arange(n) * np.arctan2(8000, 2e5))


def heat():
    """Lei (2018), chapter III: one time from 17 complex solves on a hyperbola, which is good to about 1e-6."""
    n, s, end, nodes, b = 127, 0.5, 0.5, 16, np.pi**2
    h = 1 / (n + 1)
    one, shift = sparse.identity(n), sparse.eye(n, k=1)
    beside = sparse.kron(one, shift) + sparse.kron(shift, one)
    coupled = beside + sparse.kron(shift, shift)
    stiffness = 4 * sparse.identity(n * n) - beside - beside.T
    mass = h * h / 12 * (6 * sparse.identity(n * n) + coupled + coupled.T)
    middle = h * (np.arange(n + 1) + 0.5) - 0.5
    squares = np.outer(middle, middle) > 0
    load = h * h / 6 * (2 * squares[1:, 1:] + 2 * squares[:-1, :-1] + squares[1:, :-1] + squares[:-1, 1:]).ravel()
    kappa = np.cos(3 * np.pi * s / 8) * (np.sqrt(2) * b * np.sin(np.pi / 8)) ** s
    step = special.lambertw(s * nodes * 2 ** (1 + s) * np.pi**2 / (8 * kappa * end)).real / (s * nodes)
    u = np.zeros(n * n)
    for j in range(nodes + 1):
        z = b * (np.cosh(j * step) + 1j * np.sinh(j * step))
        solved = splu((stiffness - z * mass).tocsc(), permc_spec="MMD_AT_PLUS_A").solve(load.astype(complex))
        u += (step if j else step / 2) / np.pi * (np.exp(-end * z**s) * 1j * z.conjugate() * solved).imag
    return u.reshape(n, n)[31, 31]


def allen_cahn():
    """Mastroberti Bersetche (2019), example 1: backward Euler with a dense matrix, iterated to a fixed point."""
    n, s, eps2, dt = 2998, 0.005, 0.5, 0.1
    h = 2 / (n + 1)
    # The fourth difference cancels in double precision.
    power = abs(np.arange(-2, n + 2, dtype=np.longdouble)) ** (3 - 2 * np.longdouble(s))
    row = np.diff(power, 4).astype(float) * h ** (1 - 2 * s) / (2 * special.gamma(4 - 2 * s) * np.cos(np.pi * s))
    mass = h / 6 * sparse.diags([1.0, 4.0, 1.0], [-1, 0, 1], shape=(n, n), format="csr")
    inverse = linalg.inv(mass.toarray() / dt + eps2 * linalg.toeplitz(row), overwrite_a=True)
    x = h * np.arange(1, n + 1) - 1
    u = 0.5 * np.sign(x)
    for _ in range(500):
        before, change = u, 1
        while change > 1e-6:
            guess = inverse @ (mass @ (before / dt + u - u**3))
            u, change = guess, abs(guess - u).max()
    return np.interp(0.5, x, u)


def caughley():
    """Shindin and Parumasur (2010): rational Chebyshev functions and five exponential stages, to t = 100."""
    n, scale, dt = 1024, 8, 0.02
    j = np.arange(n)
    s = np.pi * (j + 0.5) / n
    sine, x = np.sin(s), scale / np.tan(s)
    entries = {-4: (j - 1) * (j - 3), -2: -4 * (j - 1) ** 2, 0: 6 * j * j + 2}
    entries.update({2: -4 * (j + 1) ** 2, 4: (j + 1) * (j + 3)})
    second = sum(sparse.csr_matrix((1.0 * each, (abs(j + gap), j)), (n + 4, n)) for gap, each in entries.items())[:n]
    # The transform's first coefficient is twice that of the series.
    doubled = np.where(j == 0, 2.0, 1)
    second = sparse.diags(doubled) @ second @ sparse.diags(1 / doubled) / (-16 * scale**2)
    z = dt * sparse.block_diag([1e-5 * second, 1e-6 * second], format="csr")
    p, h = (
        [sparse.identity(2 * n) / special.gamma(k + 1) + w / special.gamma(k + 2) + w @ w / special.gamma(k + 3)
         for k in range(4)]
        for w in (z, z / 2)
    )
    a = h[2] / 2 - p[3] + p[2] / 4 - h[3] / 2
    b = h[2] / 4 - a
    rows = [
        [h[0], h[1] / 2],
        [h[0], h[1] / 2 - h[2], h[2]],
        [p[0], p[1] - 2 * p[2], p[2], p[2]],
        [h[0], h[1] / 2 - 2 * a - b, a, a, b],
        [p[0], p[1] - 3 * p[2] + 4 * p[3], 0 * z, 0 * z, 4 * p[3] - p[2], 4 * p[2] - 8 * p[3]],
    ]
    stages = [sparse.hstack(row, format="csr") for row in rows]
    stages[4].eliminate_zeros()
    radius = np.hypot(1, x)
    quotients = np.array([1 / radius - x**3 / radius**4, 2 / radius + x / radius**4]) / sine
    vectors = np.empty((6, 2, n))
    for step in range(1, 5001):
        vectors[0] = fft.dct(quotients)
        for k, stage in enumerate(stages):
            u, v = quotients * sine
            vectors[k + 1] = fft.dct(dt * quotients * [1 - u / 100 - v / (u + 1), u / (u + 1) - 0.2])
            quotients = np.maximum(fft.idct((stage @ vectors[:k + 2].ravel()).reshape(2, n)), 0)
        # Later the run is chaotic, and no two programs agree.
        if step == 400:
            value = (fft.dct(quotients[0]) / (n * doubled)) @ np.cos(j * np.pi / 2)
    return value


def main():
    cases = {"vortex": vortex, "fisher": fisher, "heat": heat, "allen-cahn": allen_cahn, "caughley": caughley}
    value = cases[sys.argv[1]]()
    print(json.dumps({"ms": 1000 * time.process_time(), "value": value}))


if __name__ == "__main__":
    main()
