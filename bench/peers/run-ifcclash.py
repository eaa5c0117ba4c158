"""The yardstick for clashes.yaml: ifcclash among walls, slabs and spaces. It meshes on every core."""

import logging
import sys

from ifcclash.ifcclash import Clasher, ClashSettings

settings = ClashSettings()
settings.logger = logging.getLogger("ifcclash")
clasher = Clasher(settings)
source = {"file": sys.argv[1], "mode": "i", "selector": "IfcWall, IfcSlab, IfcSpace"}
clasher.clash_sets = [{"name": "all", "a": [source], "mode": "intersection", "tolerance": 0.002, "check_all": False}]
clasher.clash()
print(len(clasher.clash_sets[0]["clashes"]))
