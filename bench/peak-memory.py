"""Runs a script, then reports its peak memory and processor time on descriptor 3, as peak-memory.cjs does."""

import json
import os
import resource
import runpy
import sys

sys.argv = sys.argv[1:]
runpy.run_path(sys.argv[0], run_name="__main__")
usage = resource.getrusage(resource.RUSAGE_SELF)
report = {"maxRSS": usage.ru_maxrss, "userCPUTime": usage.ru_utime * 1e6, "systemCPUTime": usage.ru_stime * 1e6}
os.write(3, json.dumps(report).encode())
