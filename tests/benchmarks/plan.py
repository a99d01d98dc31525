"""Times the plan of many zones, each with a year of 15-minute inflow and three pressures.

usage: plan.py PROJECT ZONES NIGHTLINE...

PROJECT is made by the first product if it does not exist, so name the oldest release first. The products then take
turns, and the median processor time of each is given.
"""
import os
import resource
import statistics
import subprocess
import sys
import tempfile

import numpy as np

ROUNDS = int(os.environ.get("ROUNDS", 3))
SETTINGS = ("waterCost=0.45 setupCost=800 soundingCostPerKm=110 correlationCostPerKm=180 connectionRepairCost=700"
            " timeControllerCost=1800 flowControllerCost=4500 remoteControllerCost=9000 budget=2000000")
STEPS = np.arange(365 * 96)


def write(folder, zones):
    random = np.random.default_rng(1)
    stamps = np.datetime_as_string(np.datetime64("2025-01-01T00:00") + 15 * STEPS).tolist()
    daily = 1.1 + np.sin((STEPS % 96 - 38) * np.pi / 48)
    season = 1 + 0.15 * np.sin((STEPS / len(STEPS) - 0.3) * 2 * np.pi)
    with open(f"{folder}/zones.csv", "w") as table, open(f"{folder}/readings.csv", "w") as out:
        table.write("Zone,population,connections,properties,mainsKm,inletElevation,azpElevation,criticalElevation,capitalCost\n")
        out.write("Zone,Time,Inflow (m3/h),Inlet pressure (m),AZP pressure (m),Critical pressure (m)\n")
        for zone in range(zones):
            use, head = random.uniform(15, 50), random.uniform(55, 80)
            flow = random.uniform(12, 40) + use * daily * season * random.normal(1, 0.04, len(STEPS))
            inlet = random.normal(head, 0.12, len(STEPS))
            loss = 7 * (flow / flow.max()) ** 2
            critical = inlet - 16 - loss * random.normal(1.6, 0.05, len(STEPS))
            table.write(f"Z{zone:04},{160 * use:.0f},{55 * use:.0f},{66 * use:.0f},{use:.0f},0,4,16,{random.integers(9000, 40000)}\n")
            rows = zip(stamps, flow.tolist(), inlet.tolist(), (inlet - 4 - loss).tolist(), critical.tolist())
            out.write("".join([f"Z{zone:04},%s,%.2f,%.2f,%.2f,%.2f\n" % row for row in rows]))


def processor_time(command):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


project, count, products = sys.argv[1], int(sys.argv[2]), sys.argv[3:]
if not os.path.exists(project):
    with tempfile.TemporaryDirectory() as scratch:
        write(scratch, count)
        processor_time([products[0], "import", project, f"{scratch}/zones.csv", f"{scratch}/readings.csv"])
plan = ["run", "plan", project, "--tables", "none", *(word for pair in SETTINGS.split() for word in ("--set", pair))]
rounds = [[processor_time([product, *plan]) for product in products] for _ in range(ROUNDS)]
for product, times in zip(products, zip(*rounds)):
    print(f"{product}: {statistics.median(times):.1f} s of processor time; load {os.getloadavg()[0]:.1f}")
