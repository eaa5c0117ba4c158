format: 1
acoustics/airborne:
  description: Die Luftschalldämmung jedes Raumpaars lässt sich prognostizieren.
acoustics/impact:
  description: Der Trittschallpegel unter jedem Raum lässt sich prognostizieren.
acoustics/usable-values:
  description: Akustische Eigenschaften enthalten Zahlen, da die Prognose alle anderen übergeht.
  message: die Prognose kann {unusableAcousticValues} nicht verwenden
  fix: Tragen Sie eine einzelne Zahl wie 54.5 ein, für ein Spektrum eine Tabelle aus Frequenz und Wert.
acoustics/dwellings:
  description: Es ist bekannt, welche Räume eine Wohnung bilden, denn die Anforderungen gelten zwischen Wohnungen.
  message: die Wohnungen sind nicht bekannt, daher lässt sich kein Raumpaar an den Anforderungen zwischen Wohnungen messen
  fix: Fassen Sie die Räume in Zonen namens "Dwelling ..." zusammen, oder geben Sie ihnen eine Eigenschaft Dwelling.
    Geht die Wohnung aus Raumnamen wie 3.1 hervor, hilft --set 'dwellingPattern=(\d+)\.'. Mit --set
    everyRoomApart=true gelten die Anforderungen für jedes Raumpaar.
acoustics/dwellings-stated:
  description: Die Wohnungen sind angegeben oder zugewiesen. Abgeleitete entscheiden, welche Anforderungen gelten, und
    sind daher zu prüfen.
  message: die Wohnungen wurden aus Raumnamen und Türen abgeleitet, und die Anforderungen gelten zwischen diesen
  fix: Prüfen Sie sie unter "Räume". Zum Berichtigen schreiben Sie das Formular mit -o rooms.assign.csv und nennen es
    unter "assign".
acoustics/separated:
  description: Zwischen Räumen verschiedener Wohnungen liegt eine Wand oder Decke.
  message: "{self:term}: auf {openArea} zwischen den Wohnungen fehlt eine Wand oder Decke"
  fix: Modellieren Sie die Trennwand oder Trenndecke. Eine Vorhangfassade zwischen Wohnungen ist gesondert zu beurteilen.
acoustics-at/airborne:
  description: Zwischen Wohnungen hält die bewertete Standard-Schallpegeldifferenz DnT,w ihren Mindestwert ein.
  message: &at-airborne-message "{self:term}: DnT,w beträgt {actual} und liegt unter {expected}; maßgebender
    Übertragungsweg ist {airbornePath:term}"
  fix: &at-airborne-fix "Verbessern Sie zuerst den maßgebenden Übertragungsweg: durch ein besseres Trennbauteil, eine
    Vorsatzschale oder eine elastische Zwischenschicht an dieser Stoßstelle."
acoustics-at/impact:
  description: Unter einer fremden Wohnung hält der bewertete Standard-Trittschallpegel L'nT,w den von Ihnen gesetzten
    Höchstwert ein.
  message: &at-impact-message "{self:term}: L'nT,w beträgt {actual} und liegt über {expected}; maßgebender Übertragungsweg ist {impactPath:term}"
  fix: &at-impact-fix "Verbessern Sie zuerst den maßgebenden Übertragungsweg: durch einen weicher gelagerten oder
    schwereren Fußbodenaufbau, eine Vorsatzschale oder eine elastische Zwischenschicht an dieser Stoßstelle."
acoustics-ch/airborne:
  description: Zwischen Wohnungen hält Di seinen Mindestwert ein.
  message: "{self:term}: Di (nach einer unbestätigten Formel) beträgt {actual} und liegt unter {expected}; maßgebender
    Übertragungsweg ist {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-ch/impact:
  description: Unter einer fremden Wohnung hält L' seinen Höchstwert ein.
  message: "{self:term}: L' (nach einer unbestätigten Formel) beträgt {actual} und liegt über {expected}; maßgebender
    Übertragungsweg ist {impactPath:term}"
  fix: *at-impact-fix
acoustics-de/airborne:
  description: Zwischen Wohnungen hält das bewertete Bau-Schalldämm-Maß R'w abzüglich des Sicherheitsbeiwerts seinen
    Mindestwert ein.
  message: "{self:term}: R'w {RwApparent} abzüglich Sicherheitsbeiwert ergibt {actual} und liegt unter {expected};
    maßgebender Übertragungsweg ist {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-de/airborne-small-area:
  description: Bei einer gemeinsamen Trennfläche unter 10 m² gilt dasselbe für die bewertete Norm-Schallpegeldifferenz Dn,w.
  message: "{self:term}: Dn,w {Dnw} abzüglich Sicherheitsbeiwert ergibt {actual} und liegt unter {expected}; maßgebender
    Übertragungsweg ist {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-de/impact:
  description: Unter einer fremden Wohnung hält der bewertete Norm-Trittschallpegel L'n,w zuzüglich des
    Sicherheitsbeiwerts seinen Höchstwert ein.
  message: "{self:term}: L'n,w {LnwApparent} zuzüglich Sicherheitsbeiwert ergibt {actual} und liegt über {expected};
    maßgebender Übertragungsweg ist {impactPath:term}"
  fix: *at-impact-fix
acoustics-es/airborne:
  description: Zwischen Wohnungen hält DnT,A (als DnT,w + C100-5000) seinen Mindestwert ein.
  message: "{self:term}: DnT,A (als DnT,w + C100-5000) beträgt {actual} und liegt unter {expected}; maßgebender
    Übertragungsweg ist {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-es/impact:
  description: Unter einer fremden Wohnung hält der bewertete Standard-Trittschallpegel L'nT,w seinen Höchstwert ein.
  message: *at-impact-message
  fix: *at-impact-fix
acoustics-fi/airborne:
  description: Zwischen Wohnungen hält die bewertete Standard-Schallpegeldifferenz DnT,w ihren Mindestwert ein.
  message: *at-airborne-message
  fix: *at-airborne-fix
acoustics-fi/impact:
  description: Unter einer fremden Wohnung hält L'nT,w + CI,50-2500 seinen Höchstwert ein.
  message: "{self:term}: L'nT,w + CI,50-2500 beträgt {actual} und liegt über {expected}; maßgebender Übertragungsweg ist
    {impactPath:term}"
  fix: *at-impact-fix
acoustics-fr/airborne:
  description: Zwischen Wohnungen hält DnT,A seinen Mindestwert ein.
  message: "{self:term}: DnT,A (als DnT,w + C) beträgt {actual} und liegt unter {expected}; maßgebender Übertragungsweg
    ist {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-fr/impact:
  description: Unter einer fremden Wohnung hält der bewertete Standard-Trittschallpegel L'nT,w den von Ihnen gesetzten
    Höchstwert ein.
  message: *at-impact-message
  fix: *at-impact-fix
acoustics-gb/airborne:
  description: Zwischen Wohnungen hält DnT,w + Ctr seinen Mindestwert ein.
  message: "{self:term}: DnT,w + Ctr beträgt {actual} und liegt unter {expected}; maßgebender Übertragungsweg ist
    {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-gb/impact:
  description: Unter einer fremden Wohnung hält der bewertete Standard-Trittschallpegel L'nT,w seinen Höchstwert ein.
  message: *at-impact-message
  fix: *at-impact-fix
acoustics-it/airborne:
  description: Zwischen Wohnungen hält das bewertete Bau-Schalldämm-Maß R'w seinen Mindestwert ein.
  message: &it-airborne-message "{self:term}: R'w beträgt {actual} und liegt unter {expected}; maßgebender Übertragungsweg ist {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-it/impact:
  description: Unter einer fremden Wohnung hält der bewertete Norm-Trittschallpegel L'n,w seinen Höchstwert ein.
  message: &it-impact-message "{self:term}: L'n,w beträgt {actual} und liegt über {expected}; maßgebender Übertragungsweg ist {impactPath:term}"
  fix: *at-impact-fix
acoustics-no/airborne:
  description: Zwischen Wohnungen hält das bewertete Bau-Schalldämm-Maß R'w seinen Mindestwert ein.
  message: *it-airborne-message
  fix: *at-airborne-fix
acoustics-no/impact:
  description: Unter einer fremden Wohnung hält der bewertete Norm-Trittschallpegel L'n,w seinen Höchstwert ein.
  message: *it-impact-message
  fix: *at-impact-fix
acoustics-se/airborne:
  description: Zwischen Wohnungen hält DnT,w + C50-3150 seinen Mindestwert ein.
  message: "{self:term}: DnT,w + C50-3150 beträgt {actual} und liegt unter {expected}; maßgebender Übertragungsweg ist
    {airbornePath:term}"
  fix: *at-airborne-fix
acoustics-se/impact:
  description: Unter einer fremden Wohnung hält L'n,w + CI,50-2500 den Höchstwert einer älteren Ausgabe ein.
  message: "{self:term}: L'n,w + CI,50-2500 (ältere Ausgabe) beträgt {actual} und liegt über {expected}; maßgebender
    Übertragungsweg ist {impactPath:term}"
  fix: *at-impact-fix

phrases:
  solid floor without its ceiling: Massivholzdecke ohne ihre Unterdecke
  term:
    flank by flank after Rabold: flankenweise nach Rabold
    DIN 4109-2 with K1 and K2: DIN 4109-2 mit K1 und K2
    EN 12354-2:2000 with K by mass: EN 12354-2:2000 mit K nach der Masse
    facing: Beplankung
    screed: Estrich
    ceiling: Unterdecke
  a spectrum needs 16 or 21 numbers, one for each band: ein Spektrum braucht 16 oder 21 Zahlen, eine je Frequenzband
  the rules of "acoustics" must run directly before it: die Regeln von "acoustics" müssen unmittelbar davor laufen
  the tables have no {symbol} for {categories}: "die Tabellen haben kein {symbol} für: {categories}"
  least favourable {what} assumed: "{what} als ungünstigster Fall angenommen"
  stand-in for a heavy wall: Ersatzwert für eine Massivwand
  least favourable facing, behind the lining: ungünstigste Beplankung, hinter der Vorsatzschale
  Openings without a door or window count as open, with no insulation.: >-
    Öffnungen ohne Tür oder Fenster gelten als offen, ohne Dämmung.
  For {path}, the Dn,f of a straight frame flank is a stand-in.: >-
    Für {path} dient das Dn,f einer geraden Rahmenflanke als Ersatzwert.
  Paths Fd and Df of timber-frame flanks are left out, as in the frame method of DIN 4109-2.: >-
    Die Wege Fd und Df von Holzrahmenflanken entfallen, wie im Verfahren der DIN 4109-2 für den Holzbau.
  Elements without structural reverberation times keep their laboratory values.: >-
    Bauteile ohne Körperschall-Nachhallzeiten behalten ihre Laborwerte.
  The ceiling of "{floor}" is taken to reduce impact sound as much as airborne sound.: >-
    Für die Unterdecke von "{floor}" wird angenommen, dass sie Trittschall so stark mindert wie Luftschall.
  Of the floors between the rooms, the loudest gives the direct path.: >-
    Von den Decken zwischen den Räumen bestimmt die lauteste den direkten Weg.
  Openings in the floor are left out of the impact level.: >-
    Öffnungen in der Decke bleiben beim Trittschallpegel unberücksichtigt.
  Where ISO 12354-2 is used for a timber floor, path DFf from the screed is left out.: >-
    Wird ISO 12354-2 auf eine Holzdecke angewendet, entfällt der Weg DFf vom Estrich.
  The flank-by-flank method departs from DIN 4109, so compliance must be shown on site.: >-
    Das flankenweise Verfahren weicht von DIN 4109 ab, daher ist der Nachweis am Bau zu führen.
  K1 and K2 are taken from the least favourable wall; linings and elastic layers do not count.: >-
    K1 und K2 stammen von der ungünstigsten Wand; Vorsatzschalen und elastische Lagen zählen nicht.
  No flanking element is known, so the result is that of the direct path and too favourable.: >-
    Es ist kein flankierendes Bauteil bekannt, daher gilt das Ergebnis nur für den direkten Weg und ist zu günstig.
  Elastic layers in {family} junctions are not counted, as the tables have no value for them.: >-
    Elastische Lagen in Stoßstellen der Art {family} zählen nicht, da die Tabellen dafür keinen Wert haben.
  "For {path}, a stand-in is used: {source}.": "Für {path} wird ein Ersatzwert verwendet: {source}."
  How some junction values change with frequency is assumed, not confirmed.: >-
    Der Frequenzverlauf einiger Stoßstellenwerte ist angenommen und nicht belegt.
  The {what} of "{name}" is not known, so the least favourable is assumed.: >-
    Für "{name}" ist die Angabe {what} unbekannt, daher wird der ungünstigste Fall angenommen.
  The tables for timber floors have no heavy walls, so their least favourable wall is a stand-in.: >-
    Die Tabellen für Holzdecken kennen keine Massivwände, daher dient ihre ungünstigste Wand als Ersatz.
