"""The yardstick for `schema`: ifcopenshell.validate, without the WHERE rules that ifcrules does not check either."""

import sys

import ifcopenshell.validate

logger = ifcopenshell.validate.json_logger()
ifcopenshell.validate.validate(sys.argv[1], logger, express_rules=False)
print(len(logger.statements))
