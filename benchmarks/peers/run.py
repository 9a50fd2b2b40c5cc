"""Times one peer function as Measure-Peer in Harness.ps1 describes it, and prints the least seconds."""
import importlib
import json
import sys
import time

try:
    import numpy as np

    with open(sys.argv[1], encoding="utf-8") as file:
        job = json.load(file)
    function = getattr(importlib.import_module(job["module"]), job["function"])
except ImportError as error:
    sys.exit(f"{error}. The benchmarks need Debian's python3-scipy, python3-sklearn and python3-statsmodels.")

arrays = [np.ascontiguousarray(np.fromfile(f["path"]).reshape(f["columns"], -1).T) for f in job["files"]]
times = []
for _ in range(job["repeat"]):
    start = time.perf_counter()
    function(*arrays, *job["arguments"])
    times.append(time.perf_counter() - start)
print(min(times))
