"""Times the import of 200,000 mains and 3,000 zones within 1 GiB of heap: python3 tests/benchmarks/layers.py"""
import json, os, resource, subprocess, tempfile, time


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


with tempfile.TemporaryDirectory() as folder:
    write(f"{folder}/zones.geojson", map(outline, range(3000)))
    write(f"{folder}/mains.geojson", map(main, range(200_000)))
    start = time.time()
    subprocess.run(["./nightline", "import", f"{folder}/town.nightline", f"{folder}/zones.geojson", f"{folder}/mains.geojson"],
                   check=True, stdout=subprocess.DEVNULL, env={**os.environ, "_JAVA_OPTIONS": "-Xmx1g"})
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{time.time() - start:.1f} s, {used.ru_utime + used.ru_stime:.1f} s of processor time, {used.ru_maxrss // 1024} MiB resident")
