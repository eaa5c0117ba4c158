format: 1
description: >
  What the report remarks on a pair of rooms whose shape the prognosis covers only in part. These settings hold in every
  ruleset that does not give its own, and an empty text leaves a remark out. The share is the project's own choice.

settings:
  acousticAssumptions:
    withoutSpaces: >-
      The model has no spaces, so the whole element is taken to separate two rooms, with the junctions at its edges.
    severalSeparators: >-
      Several walls or slabs lie between the rooms, one behind the other. Only that with the thickest core is counted.
    leastFlankedShare: 80 %
    partlyFlanked: >-
      Part of the edge of the shared face has no junction, as at a curtain wall or column. No flanking is counted there.
