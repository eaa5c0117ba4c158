<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-01-01" time="12:00:00">
  <Units><Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"/></Units>
  <Alignments>
    <Alignment name="Lane" length="500" staStart="0">
      <CoordGeom><Line><Start>0 0</Start><End>300 400</End></Line></CoordGeom>
    </Alignment>
  </Alignments>
</LandXML>
