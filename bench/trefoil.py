"""The code that a researcher would write for a vortex trefoil: T_t = T ∧ T_ss with FFTs and RK4, on one thread.

Usage: trefoil.py POINTS STEPS PLACES, where PLACES is a JSON list of arc lengths. It prints the milliseconds of the
run to t = 100, with its set-up and without the imports, and X and T at each place.
"""

import json
import sys
import time

import numpy as np
from scipy import fft

END = 100


def velocity(theta):
    radius, slope = 2 + np.cos(3 * theta), -3 * np.sin(3 * theta)
    cos, sin = np.cos(2 * theta), np.sin(2 * theta)
    return np.array([slope * cos - 2 * radius * sin, slope * sin + 2 * radius * cos, 3 * np.cos(3 * theta)])


def series_at(modes, k, places):
    """A real Fourier series at any places. Its highest mode is negligible."""
    weights = np.where(k == 0, 1, 2)
    return ((modes * weights) @ np.exp(1j * np.outer(k, places))).real


def integral_at(modes, k, places):
    """From 0."""
    periodic = np.zeros_like(modes)
    periodic[..., 1:] = modes[..., 1:] / (1j * k[1:])
    return modes[..., :1].real * places + series_at(periodic, k, places) - series_at(periodic, k, [0])


def first_tangents(n):
    even = 2 * np.pi * np.arange(n) / n
    speed = fft.rfft(np.linalg.norm(velocity(even), axis=0)) / n
    length, theta = 2 * np.pi * speed[0].real, even.copy()
    for _ in range(6):
        excess = integral_at(speed, np.arange(n // 2 + 1), theta) - even * length / (2 * np.pi)
        theta -= excess / np.linalg.norm(velocity(theta), axis=0)
    return length, velocity(theta) / np.linalg.norm(velocity(theta), axis=0)


def cross(a, b):
    return np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])


def solve(n, steps, places):
    length, tangents = first_tangents(n)
    k = 2 * np.pi * np.arange(n // 2 + 1) / length
    second, first_at_0 = -k * k, -2 * k / n
    origin, dt = np.array([3.0, 0, 0]), END / steps

    def rates(t):
        modes = fft.rfft(t)
        return cross(t, fft.irfft(second * modes)), cross(t[:, 0], modes.imag @ first_at_0)

    for _ in range(steps):
        a, p = rates(tangents)
        b, q = rates(tangents + dt / 2 * a)
        c, r = rates(tangents + dt / 2 * b)
        d, s = rates(tangents + dt * c)
        origin += dt / 6 * (p + 2 * (q + r) + s)
        tangents += dt / 6 * (a + 2 * (b + c) + d)
        tangents /= np.sqrt((tangents * tangents).sum(axis=0))
    modes = fft.rfft(tangents) / n
    return np.vstack([origin[:, None] + integral_at(modes, k, places), series_at(modes, k, places)])


def main():
    start = time.perf_counter()
    values = solve(int(sys.argv[1]), int(sys.argv[2]), np.array(json.loads(sys.argv[3])))
    print(json.dumps({"ms": 1000 * (time.perf_counter() - start), "values": values.T.ravel().tolist()}))


if __name__ == "__main__":
    main()
