"""Synthetic inflows of many zones, and the script that an analyst might write for their night flows.

usage: zones.py write ZONES > FILE
       zones.py read FILE
"""
import sys

import numpy as np
import pandas as pd

FORMAT = "%d/%m/%Y %H:%M"


def write(zones):
    random = np.random.default_rng(1)
    times = pd.date_range("2025-01-01", periods=365 * 96, freq="15min")
    stamps = list(times.strftime(FORMAT))
    daily = 1.1 + np.sin((np.arange(len(times)) % 96 - 38) * np.pi / 48)
    print("Zone,Time,Inflow (l/s)")
    for zone in range(zones):
        flows = random.uniform(0.5, 6) + random.uniform(2, 12) * daily * random.uniform(0.9, 1.1, len(times))
        sys.stdout.write("".join(["Z%04d,%s,%.3f\n" % (zone, stamp, flow) for stamp, flow in zip(stamps, flows.tolist())]))


def read(path):
    rows = pd.read_csv(path, header=0, names=["zone", "time", "flow"], dtype={"zone": "category", "time": "category"})
    stamps = pd.to_datetime(rows["time"].cat.categories, format=FORMAT)
    codes = rows["time"].cat.codes.to_numpy()
    rows["night"] = stamps.normalize()[codes]
    rows["mean"] = 3.6 * rows["flow"].rolling(4).mean().shift(-3)
    starts_in_window = (stamps - stamps.normalize() <= pd.Timedelta(hours=5))[codes]
    print(rows[starts_in_window].groupby(["zone", "night"])["mean"].min().groupby("zone").median())


if sys.argv[1] == "write":
    write(int(sys.argv[2]))
else:
    read(sys.argv[2])
