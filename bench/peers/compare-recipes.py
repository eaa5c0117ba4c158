"""Checks the verdicts of the recipes on doors, windows and columns in docs/recipes.md with IfcOpenShell.

Usage: python compare-recipes.py MODEL.ifc...   (needs ifcopenshell, and a built ifcrules)
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
from ifcopenshell.util import element, shape, unit

ROOT = Path(__file__).parents[2]
RECIPES = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/recipes.md").read_text(), re.S)[0:6:2]
WINDOWS_OF_ROOMS = "rules: [{ id: seen, find: IfcSpace, data: { windows: { fact: GlobalId, of: { apertures: IfcWindow } } } }]"


def ours(path):
    with tempfile.TemporaryDirectory() as folder:
        command = ["node", ROOT / "dist/cli.js", "check", path, "-f", "json"]
        for index, text in enumerate([*RECIPES, WINDOWS_OF_ROOMS]):
            (Path(folder) / f"{index}.yaml").write_text(text)
            command += ["-r", Path(folder) / f"{index}.yaml"]
        return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)["models"][0]


def narrow_doors(model):
    scale = unit.calculate_unit_scale(model)
    quantity = lambda door: next((s["Width"] for s in element.get_psets(door, qtos_only=True).values() if "Width" in s), None)
    widths = {door.id(): door.OverallWidth or quantity(door) for door in model.by_type("IfcDoor")}
    return {door: width * scale < 0.9 - 2e-6 for door, width in widths.items() if width}


def bounding_windows(space):
    bounding = [boundary.RelatedBuildingElement for boundary in space.BoundedBy]
    return {product for product in bounding if product and product.is_a("IfcWindow")}


def dark_rooms(model):
    """From the exporter's space boundaries and window sizes, and IfcOpenShell's footprint of the room."""
    scale, verdicts = unit.calculate_unit_scale(model), {}
    for space in model.by_type("IfcSpace"):
        if space.BoundedBy and space.Representation:
            body = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), space)
            glazed = sum((w.OverallWidth or 0) * (w.OverallHeight or 0) for w in bounding_windows(space)) * scale**2
            verdicts[space.id()] = glazed < shape.get_footprint_area(body.geometry) / 8
    return verdicts


def columns_at_doors(model):
    columns, doors = model.by_type("IfcColumn"), model.by_type("IfcDoor")
    if not columns or not doors:
        return {}
    tree = ifcopenshell.geom.tree(backend="opencascade.trianglebvh")
    shapes = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), model, 1, include=columns + doors)
    more = shapes.initialize()
    while more:
        tree.add_element(shapes.get())
        more = shapes.next()
    near = {end.id() for clash in tree.clash_clearance_many(columns, doors, clearance=1) for end in (clash.a, clash.b)}
    return {column.id(): column.id() in near for column in columns}


for path in sys.argv[1:]:
    model, report = ifcopenshell.open(path), ours(path)
    findings = lambda rule: [found for found in report["findings"] if found["rule"] == rule and found["elements"]]
    print(Path(path).stem)
    for rule, peer in [("door-width", narrow_doors), ("window-area", dark_rooms), ("column-clear-of-doors", columns_at_doors)]:
        [outcome] = [one for one in report["rules"] if one["id"] == rule]
        failed = {found["elements"][0]["id"] for found in findings(rule)}
        undecided = {one["id"] for reason in outcome["reasons"] for one in reason["elements"]}
        theirs = {key: fails for key, fails in peer(model).items() if key not in undecided}
        differing = {key: "fails" if key in failed else "passes" for key, fails in theirs.items() if fails != (key in failed)}
        counts = f"{outcome['checked']} checked, {len(failed)} failed, {outcome['notEvaluated']} not evaluated"
        print(f"  {rule}: {counts}; of {len(theirs)} compared, {len(differing)} differ {differing or ''}")
    seen = {(found["elements"][0]["id"], window) for found in findings("seen") for window in found["data"].get("windows") or []}
    bounded = {(space.id(), window.GlobalId) for space in model.by_type("IfcSpace") for window in bounding_windows(space)}
    print(f"  room and window: {len(seen & bounded)} both, {len(seen - bounded)} only by shape, {len(bounded - seen)} only by boundary")
