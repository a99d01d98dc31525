"""Times the import of 200,000 mains and 3,000 zones, and their forecast from 50,000 bursts, within 1 GiB of heap: python3 tests/benchmarks/layers.py"""
import json, os, random, subprocess, tempfile, time


def write(path, features):
    with open(path, "w") as file:
        file.write(json.dumps({"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": points}} for properties, kind, points in features]}))


def outline(zone):
    x, y = zone % 60, zone // 60
    corners = [(x + i / 25, y) for i in range(25)] + [(x + 1, y + i / 25) for i in range(25)] + [(x + 1, y + 1), (x, y + 1), (x, y)]
    return {"DMA": f"Z{zone}"}, "Polygon", [[[10 + a / 100, 45 + b / 100] for a, b in corners]]


def main(pipe):
    x, y = 10 + pipe % 500 * 0.00119, 45.0003 + pipe // 500 * 0.00124
    return ({"PIPE_ID": f"P{pipe}", "MATERIAL": "CI", "DIAM_MM": 100, "YEAR_LAID": 1900 + pipe % 120},
            "LineString", [[round(x + i * 0.0003, 7), round(y + i % 2 * 0.0001, 7)] for i in range(5)])


def timed(what, *arguments):
    start = time.time()
    process = subprocess.Popen(["./nightline", *arguments], stdout=subprocess.PIPE, env={**os.environ, "_JAVA_OPTIONS": "-Xmx1g"})
    output = process.stdout.read()
    _, status, used = os.wait4(process.pid, 0)
    assert status == 0, output
    print(f"{what}: {time.time() - start:.1f} s, {used.ru_utime + used.ru_stime:.1f} s of processor time, {used.ru_maxrss // 1024} MiB resident")
    return output


with tempfile.TemporaryDirectory() as folder:
    project = f"{folder}/town.nightline"
    write(f"{folder}/zones.geojson", map(outline, range(3000)))
    write(f"{folder}/mains.geojson", map(main, range(200_000)))
    random.seed(1)
    # Old pipes burst more often, and some pipes more often than their like.
    pipes = random.choices(range(200_000), [(120 - pipe % 120) * random.expovariate(1) for pipe in range(200_000)], k=50_000)
    with open(f"{folder}/bursts.csv", "w") as file:
        file.write("Burst id,Burst date,Pipe\n")
        file.writelines(f"B{i},{random.randint(2016, 2025)}-{random.randint(1, 12):02}-{random.randint(1, 28):02},P{pipe}\n" for i, pipe in enumerate(pipes))
    timed("Import of zones and mains", "import", project, f"{folder}/zones.geojson", f"{folder}/mains.geojson")
    timed("Import of bursts", "import", project, f"{folder}/bursts.csv")
    prices = ["--set", "renewalCostPerKm=100000", "--set", "mainsRepairCost=8000", "--set", "waterCost=0.5"]
    result = json.loads(timed("The whole command that forecasts", "run", "renewal", project, "--tables", "none", "--format", "json", *prices))
    print(f"Of that, unpacking the layers, the forecast, its test on five years and the schemes: {result['seconds']:.2f} s")
