# Usage: run-ifctester.py FILE.ids MODEL.ifc
# What the benchmark times: ifctester reads both files and checks the model, without writing a report.
import sys

import ifcopenshell
from ifctester import ids

requirements = ids.open(sys.argv[1])
requirements.validate(ifcopenshell.open(sys.argv[2]))
print(sum(len(facet.failures) for spec in requirements.specifications for facet in spec.requirements), "failures")
