"""Prints tests/cases/edge-models.json: measures summed directly at 60 digits. Needs mpmath."""

import json

from mpmath import mp, mpf

mp.dps = 60

QUEUES: list[dict] = [
    {"servers": 1, "capacity": 1_000_000, "lambda": 1 + 1e-12, "mu": 1},
    {"servers": 1, "capacity": 1_000_000, "lambda": 0.9993, "mu": 1},
    {"servers": 100_000, "capacity": 1_000_000, "lambda": 30_000.001, "mu": 0.3},
    {"servers": 100_000, "capacity": 100_000, "lambda": 90_000, "mu": 1},
    {"servers": 3, "capacity": 50, "lambda": 1e12, "mu": 1e-9},
    {"servers": 3, "capacity": 14, "lambda": 1e-9, "mu": 1e12},
    {"servers": 1, "capacity": 1000, "lambda": 0.5, "mu": 1},
    {"servers": 20, "population": 5000, "lambda": 0.004, "mu": 1},
    {"servers": 5, "capacity": 8, "population": 30, "lambda": 0.2, "mu": 1.1},
    {"servers": 10, "lambda": 12, "mu": 1, "renegeRate": 0.5},
    {"servers": 500, "lambda": 600, "mu": 1, "renegeRate": 0.02},
    {"servers": 2, "lambda": 3, "mu": 1, "balk": 0.5},
]
STATES_WITHOUT_A_LIMIT = 20_000


def measures(queue: dict) -> dict[str, float]:
    servers, population = queue["servers"], queue.get("population")
    top = min(queue.get("capacity", 10**9), population or 10**9)
    top = STATES_WITHOUT_A_LIMIT if top == 10**9 else top
    rate, mu = mpf(queue["lambda"]), mpf(queue["mu"])
    weight = mpf(1)
    total = present = waiting = offered = admitted = delayed = blocked = served = mpf(0)
    for n in range(top + 1):
        offer = rate * (population - n if population else 1)
        birth = 0 if n == top else offer * (1 - mpf(queue.get("balk", 0)) if n >= servers else 1)
        total += weight
        present += weight * n
        waiting += weight * max(n - servers, 0)
        offered += weight * offer
        admitted += weight * birth
        delayed += weight * birth * (n >= servers)
        blocked += weight * offer * (n == top)
        served += weight * min(n, servers) * mu
        weight *= birth / (min(n + 1, servers) * mu + max(n + 1 - servers, 0) * mpf(queue.get("renegeRate", 0)))
    found = {
        "p0": 1 / total, "L": present / total, "Lq": waiting / total, "W": present / admitted,
        "Wq": waiting / admitted, "throughput": served / total, "pWait": delayed / offered,
    }
    if "capacity" in queue:
        found["pBlock"] = blocked / offered
    return {name: float(value) for name, value in found.items()}


cases = [{"queue": {"model": "M/M/c", **queue}, "expected": measures(queue)} for queue in QUEUES]
print("[\n" + ",\n".join(json.dumps(case) for case in cases) + "\n]")
