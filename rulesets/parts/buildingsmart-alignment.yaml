format: 1
name: buildingsmart
description: buildingSMART's rules on the alignments of IFC4X3. The ruleset "alignment" checks the design itself.

parameters:
  radiusTolerance: { default: 0.001, description: "How far a parabola's stated radius may be off, in the file's length unit." }

tables:
  layouts:
    description: The parameters that each layout's segments have, and the curve that draws it.
    rows:
      - { layout: IfcAlignmentHorizontal, parameters: IfcAlignmentHorizontalSegment, curve: IfcCompositeCurve }
      - { layout: IfcAlignmentVertical, parameters: IfcAlignmentVerticalSegment, curve: IfcGradientCurve }
      - { layout: IfcAlignmentCant, parameters: IfcAlignmentCantSegment, curve: IfcSegmentedReferenceCurve }

conditions:
  inVerticalLayout: [{ some: nestedIn.IfcAlignmentVertical }, { some: DesignParameters.IfcAlignmentVerticalSegment }]
  helmertCurve: { attribute: DesignParameters.PredefinedType, default: LINE, equals: HELMERTCURVE }
  # A segment's Transition says how it meets the next one.
  claimsToMeet: { attribute: before.Transition, notEquals: DISCONTINUOUS }
  claimsTangent: { attribute: before.Transition, oneOf: [CONTSAMEGRADIENT, CONTSAMEGRADIENTSAMECURVATURE] }
  # Comparisons allow a millionth for rounding, and these values can be finer. So they are scaled, or made ratios.
  changesGradient: { fact: gradientChange, times: 1000000, notEquals: 0 }
  meets: { fact: gap, dividedBy: { fact: precision }, atMost: 1 }
  keepsDirection: { fact: kinkOffset, dividedBy: { fact: precision }, atMost: 1 }
  keepsGradient: { fact: gradientJump, times: { fact: curve.file.lengthUnit }, dividedBy: { fact: precision }, atMost: 1 }

facts:
  parametersClass: { lookup: layouts.parameters, by: { layout: { fact: class } } }
  layoutSegments: nested.IfcAlignmentSegment
  layoutCurves:
    fact: nestedIn.IfcAlignment.Representation.Representations.Items.BaseCurve*
    where: { fact: class, equals: { lookup: layouts.curve, by: { layout: { fact: subject.class } } } }
  # A Helmert curve is drawn as two halves.
  segmentsToDraw: { count: layoutSegments, plus: { count: layoutSegments.helmertCurve } }
  gradientChange: { attribute: DesignParameters.EndGradient, minus: { attribute: DesignParameters.StartGradient } }
  parabolaRadius: { attribute: DesignParameters.HorizontalLength, dividedBy: { fact: gradientChange } }
  radiusError: { attribute: DesignParameters.RadiusOfCurvature, minus: { fact: parabolaRadius }, absolute: true }

rules:
  - id: buildingsmart/alignment-parts
    description: An alignment is decomposed only into alignments.
    refs: ALB002
    for: IfcAlignment
    when: { fact: file.schema, equals: IFC4X3 }
    require: { every: parts, require: IfcAlignment, default: true }
    message: "the alignment aggregates {items}, but may only aggregate alignments"
    fix: Nest layouts and referents in the alignment (IfcRelNests) instead of aggregating them.
    examples:
      pass: [{ schema: IFC4X3, elements: [{ id: axis }, { partOf: axis }] }]
      fail: [{ schema: IFC4X3, elements: [{ id: axis }, { class: IfcAlignmentHorizontal, partOf: axis }] }]

  - id: buildingsmart/layout-segments
    description: A layout nests only alignment segments, and their parameters are of the layout's kind.
    refs: ALB002
    for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
    require:
      - every: nested
        default: true
        require:
          - IfcAlignmentSegment
          - { fact: DesignParameters.class, exists: true, equals: { fact: subject.parametersClass } }
    message: "the layout nests {items}, but may only nest segments with an {parametersClass}"
    fix: Nest each layout in the alignment, and each segment in the layout of its kind.
    examples:
      pass:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: CONSTANTGRADIENT, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0 }
      fail:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentHorizontal }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: CONSTANTGRADIENT, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0 }
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentHorizontal }
              RelatedObjects:
                - { class: IfcAlignmentVertical }

  - id: buildingsmart/vertical-radius
    description: A vertical segment gives a radius only if it is a circular or parabolic arc.
    refs: ALB012
    for: IfcAlignmentSegment
    when:
      - inVerticalLayout
      - { attribute: DesignParameters.PredefinedType, noneOf: [CIRCULARARC, PARABOLICARC] }
    require: { attribute: DesignParameters.RadiusOfCurvature, exists: false }
    message: "a {DesignParameters.PredefinedType} segment gives the radius {actual}, but must give none"
    fix: Leave RadiusOfCurvature empty ($), not 0.
    examples:
      pass:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: CONSTANTGRADIENT, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0 }
      fail:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: CONSTANTGRADIENT, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0, RadiusOfCurvature: 0 }

  - id: buildingsmart/parabola-radius
    description: The radius that a vertical parabola gives is its length over its change of gradient.
    refs: ALB012
    for: IfcAlignmentSegment
    when:
      - inVerticalLayout
      - { attribute: DesignParameters.PredefinedType, equals: PARABOLICARC }
      - { attribute: DesignParameters.RadiusOfCurvature, exists: true }
    require:
      - changesGradient
      - { fact: radiusError, dividedBy: { fact: file.lengthUnit }, atMost: $radiusTolerance }
    message: "the parabola gives the radius {DesignParameters.RadiusOfCurvature}, which is off by {radiusError}"
    cases:
      - when: { not: changesGradient }
        message: the parabola gives a radius, but its gradient does not change
      - when: { attribute: DesignParameters.RadiusOfCurvature, dividedBy: { fact: parabolaRadius }, below: 0 }
        message: "the parabola gives the radius {DesignParameters.RadiusOfCurvature}, which has the wrong sign"
    fix: Correct the radius or leave it empty. It is negative on a crest and positive in a sag.
    examples:
      pass:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: PARABOLICARC, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0.02, RadiusOfCurvature: 5000 }
      fail:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: PARABOLICARC, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0.02, RadiusOfCurvature: -5000 }
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: PARABOLICARC, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0, RadiusOfCurvature: 5000 }

  - id: buildingsmart/closing-segment
    description: Each layout ends with a segment of zero length.
    refs: ALB015
    for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
    when: { some: layoutSegments }
    require:
      - { first: [SegmentLength, HorizontalLength], of: layoutSegments.last.DesignParameters, equals: 0 }
    message: "the last segment is {actual} long, not 0"
    fix: Add a segment of zero length that states where the layout ends.
    examples:
      pass:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: PARABOLICARC, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0.02 }
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: CONSTANTGRADIENT, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 0, StartGradient: 0, EndGradient: 0 }
      fail:
        - schema: IFC4X3
          elements:
            - class: IfcRelNests
              RelatingObject: { class: IfcAlignmentVertical }
              RelatedObjects:
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: CONSTANTGRADIENT, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 0, StartGradient: 0, EndGradient: 0 }
                - class: IfcAlignmentSegment
                  DesignParameters: { class: IfcAlignmentVerticalSegment, PredefinedType: PARABOLICARC, StartDistAlong: 0,
                    StartHeight: 0, HorizontalLength: 100, StartGradient: 0, EndGradient: 0.02 }

  - id: buildingsmart/segment-count
    description: A layout and the curve that draws it have the same number of segments. A Helmert curve counts as two.
    refs: ALB022
    for: [IfcAlignmentHorizontal, IfcAlignmentVertical, IfcAlignmentCant]
    when: { some: layoutCurves }
    require:
      - every: layoutCurves
        require: { count: Segments, equals: { fact: subject.segmentsToDraw } }
    message: "the layout calls for {expected} segments, but its curve has {actual}"
    fix: Export the layout and its curve from the same design, both with the closing segment of zero length.
    examples:
      pass:
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaa1',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve2D',(#4)); #4=IFCCOMPOSITECURVE((#5,#6),.F.);
            #5=IFCCURVESEGMENT($,$,$,$,$); #6=IFCCURVESEGMENT($,$,$,$,$);
            #7=IFCALIGNMENTHORIZONTAL('0aaaaaaaaaaaaaaaaaaaa2',$,$,$,$,$,$);
            #8=IFCALIGNMENTSEGMENT('0aaaaaaaaaaaaaaaaaaaa3',$,$,$,$,$,$,#9);
            #9=IFCALIGNMENTHORIZONTALSEGMENT($,$,$,0.,0.,500.,100.,$,.HELMERTCURVE.);
            #10=IFCRELNESTS('0aaaaaaaaaaaaaaaaaaaa4',$,$,$,#1,(#7)); #11=IFCRELNESTS('0aaaaaaaaaaaaaaaaaaaa5',$,$,$,#7,(#8));
      fail:
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaa1',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve2D',(#4)); #4=IFCCOMPOSITECURVE((#5,#6),.F.);
            #5=IFCCURVESEGMENT($,$,$,$,$); #6=IFCCURVESEGMENT($,$,$,$,$);
            #7=IFCALIGNMENTHORIZONTAL('0aaaaaaaaaaaaaaaaaaaa2',$,$,$,$,$,$);
            #8=IFCALIGNMENTSEGMENT('0aaaaaaaaaaaaaaaaaaaa3',$,$,$,$,$,$,#9);
            #9=IFCALIGNMENTHORIZONTALSEGMENT($,$,$,0.,0.,500.,100.,$,.CLOTHOID.);
            #10=IFCRELNESTS('0aaaaaaaaaaaaaaaaaaaa4',$,$,$,#1,(#7)); #11=IFCRELNESTS('0aaaaaaaaaaaaaaaaaaaa5',$,$,$,#7,(#8));

  - id: buildingsmart/plan-continuity
    description: >
      The segments of an alignment's plan curve join in position and direction as their Transition claims, within the
      precision of the context.
    refs: ALS016
    severity: warning
    for: curveJoint
    when: [{ fact: curve.class, equals: IfcCompositeCurve }, claimsToMeet, { some: users.IfcAlignment }]
    require:
      - meets
      - any: [{ not: claimsTangent }, keepsDirection]
    message: "segment {jointNumber} ends {gap} from the start of the next; the file's precision is {precision}"
    cases:
      - when: meets
        message: >
          the direction jumps by {kink} after segment {jointNumber}, which makes {kinkOffset} over its length; the
          file's precision is {precision}
    fix: Close the joint in the design. If it is only rounding, write more digits or state a coarser precision.
    groupBy: users.IfcAlignment.first.Name
    data: { gap: gap, kink: kink, precision: precision }
    examples:
      pass:
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve2D',(#4)); #4=IFCCOMPOSITECURVE((#10,#20),.F.);
            #5=IFCLINE($,$); #6=IFCAXIS2PLACEMENT2D(#7,$); #7=IFCCARTESIANPOINT((0.,0.));
            #10=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#5);
            #20=IFCCURVESEGMENT(.DISCONTINUOUS.,#21,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#5);
            #21=IFCAXIS2PLACEMENT2D(#22,#23); #22=IFCCARTESIANPOINT((100.,0.)); #23=IFCDIRECTION((1.,0.));
      fail:
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve2D',(#4)); #4=IFCCOMPOSITECURVE((#10,#20),.F.);
            #5=IFCLINE($,$); #6=IFCAXIS2PLACEMENT2D(#7,$); #7=IFCCARTESIANPOINT((0.,0.));
            #10=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#5);
            #20=IFCCURVESEGMENT(.DISCONTINUOUS.,#21,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#5);
            #21=IFCAXIS2PLACEMENT2D(#22,#23); #22=IFCCARTESIANPOINT((100.,0.01)); #23=IFCDIRECTION((1.,0.));
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve2D',(#4)); #4=IFCCOMPOSITECURVE((#10,#20),.F.);
            #5=IFCLINE($,$); #6=IFCAXIS2PLACEMENT2D(#7,$); #7=IFCCARTESIANPOINT((0.,0.));
            #10=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#5);
            #20=IFCCURVESEGMENT(.DISCONTINUOUS.,#21,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#5);
            #21=IFCAXIS2PLACEMENT2D(#22,#23); #22=IFCCARTESIANPOINT((100.,0.)); #23=IFCDIRECTION((1.,0.01));

  - id: buildingsmart/profile-continuity
    description: >
      The segments of an alignment's gradient curve join in position and gradient as their Transition claims, within the
      precision of the context.
    refs: ALS017
    severity: warning
    for: curveJoint
    when: [{ fact: curve.class, equals: IfcGradientCurve }, claimsToMeet, { some: users.IfcAlignment }]
    require:
      - meets
      - any: [{ not: claimsTangent }, keepsGradient]
    message: "segment {jointNumber} ends {gap} from the start of the next; the file's precision is {precision}"
    cases:
      - when: meets
        message: "the gradient jumps by {gradientJump} after segment {jointNumber}, whose Transition claims that it does not"
    fix: >
      Close the joint in the design, or mark an intended break of gradient as CONTINUOUS. SegmentLength is measured along
      the slope, not in plan.
    groupBy: users.IfcAlignment.first.Name
    data: { gap: gap, gradientJump: gradientJump, precision: precision }
    examples:
      pass:
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve3D',(#4)); #4=IFCGRADIENTCURVE((#10,#20),.F.,$,$);
            #5=IFCLINE($,$); #6=IFCAXIS2PLACEMENT2D(#7,$); #7=IFCCARTESIANPOINT((0.,0.));
            #10=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#5);
            #20=IFCCURVESEGMENT(.DISCONTINUOUS.,#21,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#5);
            #21=IFCAXIS2PLACEMENT2D(#22,#23); #22=IFCCARTESIANPOINT((100.,0.)); #23=IFCDIRECTION((1.,0.));
      fail:
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve3D',(#4)); #4=IFCGRADIENTCURVE((#10,#20),.F.,$,$);
            #5=IFCLINE($,$); #6=IFCAXIS2PLACEMENT2D(#7,$); #7=IFCCARTESIANPOINT((0.,0.));
            #10=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#5);
            #20=IFCCURVESEGMENT(.DISCONTINUOUS.,#21,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#5);
            #21=IFCAXIS2PLACEMENT2D(#22,#23); #22=IFCCARTESIANPOINT((100.,0.01)); #23=IFCDIRECTION((1.,0.));
        - schema: IFC4X3
          step: |
            #1=IFCALIGNMENT('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Axis','Curve3D',(#4)); #4=IFCGRADIENTCURVE((#10,#20),.F.,$,$);
            #5=IFCLINE($,$); #6=IFCAXIS2PLACEMENT2D(#7,$); #7=IFCCARTESIANPOINT((0.,0.));
            #10=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#5);
            #20=IFCCURVESEGMENT(.DISCONTINUOUS.,#21,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#5);
            #21=IFCAXIS2PLACEMENT2D(#22,#23); #22=IFCCARTESIANPOINT((100.,0.)); #23=IFCDIRECTION((1.,0.01));
