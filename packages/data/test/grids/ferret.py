"""Answers for the files of Debian's ferret-datasets, from netCDF4 and NumPy."""
import glob
import itertools
import json
import sys

import netCDF4
import numpy as np

random = np.random.default_rng(1)
cases = []
for path, how in zip(sorted(glob.glob(sys.argv[1] + "/*")), itertools.cycle(["mean", "max", "sum", "min"])):
    file = netCDF4.Dataset(path)
    variable = next(one for one in file.variables.values() if one.ndim > 1)
    y, x = (file[name][:].data for name in variable.dimensions[-2:])
    # The column that repeats the seam is left out.
    x = x[x < x[0] + 359.99]
    rows, columns = random.integers(len(y), size=400), random.integers(len(x), size=400)
    rows[:2], columns[:2] = [0, len(y) - 1], [0, len(x) - 1]
    series = variable[:][..., rows, columns].astype("f8").reshape(-1, 400)
    points = list(zip(x[columns], y[rows], getattr(series, how)(axis=0).tolist()))
    cases.append(dict(path=path, layer=variable.name, reduce=how, size=[len(x), len(y)], points=points))
print(json.dumps(cases))
