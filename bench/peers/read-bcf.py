"""Reads ifcrules' BCF 2.1 and 3.0 with bcf-client, and tries each viewpoint on IfcOpenShell's geometry.

Usage: python read-bcf.py RULESET MODEL.ifc...   (needs bcf-client, ifcopenshell, numpy, pillow and a built ifcrules)
Exits 1 if a selected GlobalId is not in the model, or a selected element is behind the camera or outside its picture.
"""

import io
import math
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import numpy
from bcf.bcfxml import load
from PIL import Image

CLI = Path(__file__).parents[2] / "dist" / "cli.js"
SETTINGS = ifcopenshell.geom.settings()
SETTINGS.set("use-world-coords", True)


def triangles_of(element):
    """In world metres; None where IfcOpenShell has no body for it."""
    if not getattr(element, "Representation", None):
        return None
    try:
        shape = ifcopenshell.geom.create_shape(SETTINGS, element)
    except RuntimeError:
        return None
    faces = numpy.array(shape.geometry.faces, dtype=int).reshape(-1, 3)
    return numpy.array(shape.geometry.verts).reshape(-1, 3)[faces] if len(faces) else None


def verdict(triangles, camera, aspect):
    eye, ahead, up = (
        numpy.array([v.x, v.y, v.z])
        for v in (camera.camera_view_point, camera.camera_direction, camera.camera_up_vector)
    )
    # Points all over each triangle, since a slab's corners can all be outside a close view of it.
    weights = numpy.array([(a, b, 12 - a - b) for a in range(13) for b in range(13 - a)]) / 12
    points = (weights @ triangles).reshape(-1, 3) - eye
    half = (points @ ahead) * math.tan(math.radians(camera.field_of_view) / 2)
    if (half <= 0).all():
        return "BEHIND"
    inside = (abs(points @ up) < half) & (abs(points @ numpy.cross(ahead, up)) < half * aspect)
    return "in the picture" if inside.any() else "OUTSIDE"


def tally(path, model, shapes):
    counts = Counter()
    archive = load(path)  # Closed as soon as nothing refers to it.
    for topic in archive.topics.values():
        counts["topics"] += 1
        (viewpoint,) = topic.viewpoints.values()
        Image.open(io.BytesIO(viewpoint.snapshot)).verify()
        width, height = Image.open(io.BytesIO(viewpoint.snapshot)).size
        info = viewpoint.visualization_info
        for component in info.components.selection.component if info.components.selection else []:
            guid = component.ifc_guid
            try:
                element = model.by_guid(guid)
            except RuntimeError:
                result = "MISSING"
            else:
                if guid not in shapes:
                    shapes[guid] = triangles_of(element)
                body = shapes[guid]
                result = "without a body" if body is None else verdict(body, info.perspective_camera, width / height)
            counts[result] += 1
            if result.isupper():
                print(f"  {result}: {guid} in {topic.topic.title}")
    return counts


def main(ruleset, *paths):
    has_failed = False
    for path in paths:
        model, shapes = ifcopenshell.open(path), {}
        with tempfile.TemporaryDirectory() as folder:
            outputs = {name: Path(folder, f"{name}.bcf") for name in ("bcf", "bcf-3")}
            flags = [flag for name, file in outputs.items() for flag in ("-f", name, "-o", file)]
            subprocess.run(["node", CLI, "check", path, "-r", ruleset, "--fail-on", "never", *flags], check=True)
            for name, file in outputs.items():
                counts = tally(file, model, shapes)
                print(Path(path).name, name, dict(counts))
                has_failed |= counts["topics"] == 0 or any(result.isupper() for result in counts)
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
