"""Times the sites workload from Python: one M 7 reverse rupture at 10,000 sites, for PGA and up to 21 periods.

Install the package, and run `python3 benchmarks/python/sites.py [MODEL...]`. Each time is that of a plain call of
groundmotion.predict, with its checks and its new output arrays. It is the best of many calls.
"""

import argparse
import timeit

import numpy as np

import groundmotion

SITES = 10_000
CALLS = 500


def site_inputs():
    random = np.random.default_rng(1999)
    rjb = random.uniform(0, 200, SITES)
    return {
        "mag": 7,
        "rake": 90,
        "dip": 45,
        "ztor": 1,
        "width": 18,
        "hypo_depth": 9,
        "rjb": rjb,
        "repi": rjb,
        "rrup": rjb + 3,
        "rhypo": rjb + 3,
        "rx": rjb * random.choice([-1, 1], SITES),
        "vs30": random.uniform(180, 1080, SITES),
        "z1pt0": random.uniform(20, 620, SITES),
        "z2pt5": random.uniform(0.5, 4.5, SITES),
    }


def site_measures(model):
    """PGA and those of BA08's periods that the model's range holds. MS-IST has its own few measures."""
    if model.id == "MS-IST":
        return model.measures

    periods = [period for period in groundmotion.model("BA08").periods if covers(model, period)]
    return ["PGA"] + [f"SA({period})" for period in periods]


def covers(model, period):
    return bool(model.periods) and model.periods[0] <= period <= model.periods[-1]


def best_seconds(model, measures, inputs):
    return min(timeit.repeat(lambda: groundmotion.predict(model.id, measures, **inputs), number=1, repeat=CALLS))


def main():
    parser = argparse.ArgumentParser(description="Times the sites workload from Python.")
    parser.add_argument("ids", nargs="*", metavar="MODEL", help="a model's id; all models by default")
    models = [groundmotion.model(model_id) for model_id in parser.parse_args().ids] or groundmotion.models()

    print(f"{'model':<16}{'ns a prediction':>16}{'µs for one site':>18}")
    for model in models:
        measures = site_measures(model)
        inputs = site_inputs()
        first_site = {name: np.ravel(values)[0] for name, values in inputs.items()}
        nanoseconds = best_seconds(model, measures, inputs) * 1e9 / (SITES * len(measures))
        microseconds = best_seconds(model, measures, first_site) * 1e6
        print(f"{model.id:<16}{nanoseconds:>16.2f}{microseconds:>18.0f}")


if __name__ == "__main__":
    main()
