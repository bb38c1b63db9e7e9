import numpy as np
from scipy.integrate import solve_ivp

settings = {"r": [1.0, 0.5], "K": 4}
A = np.array([[1, 0.5], [0.25, 1]])


def rates(t, n, p):
    growth = np.zeros(2)
    for i in range(len(n)):
        growth[i] = p["r"][i] * (1 - (A @ n)[i] / p["K"])
    return n * growth if t < 20 else -n


orbit = solve_ivp(rates, (0, 30), [1, 2], args=(settings,))
