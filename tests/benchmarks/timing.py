"""Times whole commands on synthetic files. Those that are compared take turns, and the median of each is given.

usage: timing.py SCRATCH peer FOLDER    night flow of 200 zones, beside DuckDB from that folder
       timing.py SCRATCH scaling        ten times the columns, the rows and the zones
       timing.py SCRATCH daily          a project of 100 zones that is fed a file a day for a year
       timing.py SCRATCH billing FOLDER a million accounts with twelve readings each, beside DuckDB from that folder
"""
import math
import os
import random
import resource
import shutil
import statistics
import subprocess
import sys
import time
from datetime import datetime, timedelta

NIGHTLINE = os.environ["NIGHTLINE"]
ROUNDS = int(os.environ.get("ROUNDS", 5))
scratch = sys.argv[1]
random.seed(1)


def stamps(steps, minutes=15):
    times = (datetime(2025, 1, 1) + timedelta(minutes=minutes * step) for step in range(steps))
    return [(f"{at:%d/%m/%Y %H:%M}", 1.1 + math.sin((at.hour + at.minute / 60 - 9.5) * math.pi / 12)) for at in times]


def flows(times):
    leakage, use = random.uniform(0.5, 6), random.uniform(2, 12)
    return [f"{leakage + use * share * random.uniform(0.9, 1.1):.3f}" for _, share in times]


def zones(count, times):
    path = f"{scratch}/zones-{count}-{len(times)}.csv"
    with open(path, "w") as out:
        out.write("Zone,Time,Inflow (l/s)\n")
        for zone in range(count):
            out.writelines(f"Z{zone:04},{stamp},{flow}\n" for (stamp, _), flow in zip(times, flows(times)))
    return path


def columns(count, times):
    path = f"{scratch}/columns-{count}.csv"
    with open(path, "w") as out:
        out.write("Time," + ",".join(f"Meter {column} (l/s)" for column in range(count)) + "\n")
        rows = zip((stamp for stamp, _ in times), *(flows(times) for _ in range(count)))
        out.writelines(",".join(row) + "\n" for row in rows)
    return path


def night_flow(path):
    return [NIGHTLINE, "run", "nightflow", path, "--tables", "none", "--format", "json"]


def import_zones(path):
    return [NIGHTLINE, "import", f"{scratch}/new.nightline", path, "--zone-per-channel"]


def once(command, start_from=None):
    """Seconds on the clock and on the processors. The project is new, or a fresh copy of start_from."""
    if os.path.exists(f"{scratch}/new.nightline"):
        os.remove(f"{scratch}/new.nightline")
    if start_from:
        shutil.copy(start_from, f"{scratch}/new.nightline")
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    elapsed, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return elapsed, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(title, base, other, start_from=None):
    rounds = [once(base) + once(other, start_from) for _ in range(ROUNDS)]
    clock, processor, other_clock, other_processor = map(statistics.median, zip(*rounds))
    print(f"{title}: {clock:.2f} s and {other_clock:.2f} s, ratio {other_clock / clock:.2f};"
          f" processor time {processor:.2f} s and {other_processor:.2f} s, ratio {other_processor / processor:.2f};"
          f" load {os.getloadavg()[0]:.1f}", flush=True)


def daily():
    year = stamps(365 * 96)
    readings = [flows(year) for _ in range(100)]

    def write(name, first, last):
        with open(f"{scratch}/{name}.csv", "w") as out:
            out.write("Zone,Time,Inflow (l/s)\n")
            for zone, values in enumerate(readings):
                out.writelines(f"Z{zone:04},{year[i][0]},{values[i]}\n" for i in range(first, last))
        return f"{scratch}/{name}.csv"

    def add(project, *files):
        return [NIGHTLINE, "import", f"{scratch}/{project}.nightline", *files, "--date-order", "dmy"]

    days = [write(f"day-{day + 1}", 96 * day, 96 * day + 96) for day in range(365)]
    # Importing many files at once stores them as importing them one by one does.
    once(add("fed", *days[:-1]))
    compare("The first import and the 365th", add("new", days[0]), add("new", days[-1]), f"{scratch}/fed.nightline")
    once(add("fed", days[-1]))
    once(add("whole", write("year", 0, len(year))))
    whole, fed = night_flow(f"{scratch}/whole.nightline"), night_flow(f"{scratch}/fed.nightline")
    compare("Night flow of a year from one file and from 365", whole, fed)


def billing(folder):
    """200 zones of 5,000 accounts, read monthly on rounds of four weeks. The file is sorted by month, as exports that are joined are."""
    inflow = zones(200, stamps(365 * 24, 60))
    readings = f"{scratch}/readings.csv"
    accounts = [(f"{10_000_000 + 7 * number},Z{random.randrange(200):04},2025-", f"-{number % 28 + 1:02},",
                 random.randrange(5000), random.uniform(0.5, 6)) for number in range(1_000_000)]
    with open(readings, "w") as out:
        out.write("Account,Zone,Read date,Meter reading (m3)\n")
        for month in range(1, 13):
            out.writelines(f"{head}{month:02}{day}{int(start + use * month)}\n" for head, day, start, use in accounts)
    os.environ["NIGHTLINE_JAVA_OPTIONS"] = "-Xmx1g"
    project = f"{scratch}/billed.nightline"
    once([NIGHTLINE, "import", project, inflow])
    add = [NIGHTLINE, "import", f"{scratch}/new.nightline", readings]
    for query in ["plain", "differences"]:
        compare(f"DuckDB ({query}) and the import", ["node", f"{folder}/billing.mjs", readings, query], add, project)
    os.replace(f"{scratch}/new.nightline", project)
    page = [NIGHTLINE, "run", "nrw", project, "--format", "json"]
    compare("NRW of a zone and of the utility", page + ["--zone", "Z0007"], page + ["--utility", "billed"])
    register = f"{scratch}/register.csv"
    with open(register, "w") as out:
        out.write("Account,Zone,Installation year\n")
        out.writelines(f"{head.removesuffix('2025-')}{random.randrange(1995, 2025)}\n" for head, *_ in accounts)
    once([NIGHTLINE, "import", project, register])
    meters = [NIGHTLINE, "run", "commercial", project, "--utility", "billed", "--tables", "none"]
    for setting in ["newMeterError=2", "meterErrorPerYear=0.5", "sellingPrice=2", "meterReplacementCost=60"]:
        meters += ["--set", setting]
    compare("NRW and commercial losses of the utility, with a meter register", page + ["--utility", "billed"], meters)
    print(f"The readings take {os.path.getsize(readings) >> 20} MiB, and the project {os.path.getsize(project) >> 20} MiB")


if sys.argv[2] == "billing":
    billing(sys.argv[3])
elif sys.argv[2] == "daily":
    daily()
elif sys.argv[2] == "peer":
    file = zones(200, stamps(365 * 96))
    compare("DuckDB and Nightline", ["node", f"{sys.argv[3]}/duckdb.mjs", file], night_flow(file))
else:
    month = stamps(28 * 96)
    for title, small, large in [
        ("500 and 5,000 columns of two weeks", columns(500, month[:14 * 96]), columns(5000, month[:14 * 96])),
        ("100,000 and a million rows of one zone", zones(1, stamps(100_000, 5)), zones(1, stamps(1_000_000, 5))),
        ("300 and 3,000 zones of four weeks", zones(300, month), zones(3000, month)),
    ]:
        compare(f"{title}, run nightflow", night_flow(small), night_flow(large))
        compare(f"{title}, import", import_zones(small), import_zones(large))
