# Usage: compare-ids.py MODEL.ifc FILE.ids...
# Checks the model with ifctester and with the built ifcrules, and lists where they differ, element by element.
import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

import ifcopenshell
from ifctester import ids

CLI = Path(__file__).resolve().parents[2] / "dist" / "cli.js"


def our_specifications(model, file):
    """For each specification: the status of its own rule, and each requirement's count and findings."""
    run = subprocess.run(["node", CLI, "check", model, "-r", file, "-f", "json"], capture_output=True, text=True)
    if run.returncode > 1:
        sys.exit(run.stderr)
    report = json.loads(run.stdout)["models"][0]
    found = {rule["id"]: {} for rule in report["rules"]}
    for finding in report["findings"]:
        found[finding["rule"]][finding["elements"][0]["id"] if finding["elements"] else 0] = finding["message"]
    specifications = {}
    for rule in report["rules"]:
        file_name, name, *requirement = rule["id"].split("/")
        entry = specifications.setdefault(name, {"failed": False, "requirements": []})
        entry["failed"] |= rule["status"] in ("failed", "not-evaluated")
        if requirement:
            entry["requirements"].append((rule, found[rule["id"]]))
    return list(specifications.values())


def by_kind(facets, name):
    """ifctester lists a specification's facets kind by kind, in the order in which the kinds first appear."""
    kinds = list(dict.fromkeys(name(facet) for facet in facets))
    return sorted(facets, key=lambda facet: kinds.index(name(facet)))


def kind_of(requirement):
    demand = requirement[0]["description"].split(": each ", 1)[1].split(" have ", 1)[1]
    return demand.split()[1].replace("classification", "code")


def compare(model_file, model, file, totals):
    theirs = ids.open(file)
    theirs.validate(model)
    for spec, ours in zip(theirs.specifications, our_specifications(model_file, file), strict=True):
        totals["specifications"] += 1
        if spec.status == ours["failed"]:
            totals["specifications that differ"] += 1
            print(f"{Path(file).name}: {spec.name}: only {'ifcrules' if spec.status else 'ifctester'} fails it")
        for facet, (rule, found) in zip(spec.requirements, by_kind(ours["requirements"], kind_of), strict=True):
            failures = {failure["element"].id(): failure["reason"] for failure in facet.failures}
            totals["verdicts"] += len(spec.applicable_entities)
            totals["failures"] += len(failures)
            if facet.cardinality == "required" and rule["checked"] != len(spec.applicable_entities):
                totals["selections that differ"] += 1
                print(f"{rule['id']}: applies to {rule['checked']}, in ifctester to {len(spec.applicable_entities)}")
            for tool, own, other in [("ifcrules", found, failures), ("ifctester", failures, found)]:
                alone = sorted(own.keys() - other.keys())
                totals[f"failures only in {tool}"] += len(alone)
                if alone:
                    print(f"{rule['id']}: {len(alone)} fail only in {tool}, such as #{alone[0]}: {own[alone[0]][:150]}")


totals = Counter()
model = ifcopenshell.open(sys.argv[1])
for file in sys.argv[2:]:
    compare(sys.argv[1], model, file, totals)
print(Path(sys.argv[1]).name, dict(totals))
