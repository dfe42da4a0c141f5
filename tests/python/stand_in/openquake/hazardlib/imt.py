from typing import NamedTuple


class Measure(NamedTuple):
    string: str
    damping: float = 5.0


def PGA():
    return Measure("PGA")


def PGV():
    return Measure("PGV")


def PGD():
    return Measure("PGD")


def SA(period, damping=5.0):
    return Measure(f"SA({float(period)})", damping)
