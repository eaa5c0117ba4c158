format: 1
description: >
  Which spaces are rooms, what they are for and whose they are. These settings hold in every ruleset that does not
  give its own. The words and the classifications are the project's own choice.

settings:
  spaces:
    notRooms: [EXTERNAL, GFA]
    grossNames: [gfa, gross floor*, gross area, gross building*, bgf, bruttogeschoss*, bruttogrund*, surface brute, shob, bvo, bruto vloer*, bta, bruttoarea*, bruttoala, brúttóflatarmál]
    outdoorNames: [balcony, terrace, outdoor]
    greatestMarkedShare: 70 %

    heatedProperties: [IsHeated, Heated, Beheizt]
    # Every other room is taken to be heated.
    unheatedUses: [garage, attic, shaft]
    unheatedNames: [unheated, cellar, unbeheizt*, "*keller", kellerraum, kellerabteil, non chauffé*, cave, onverwarmd*, kelder, uopvarmet, kælder, kælderrum, uoppvarmet, kjeller, ouppvärm*, källare, kallförråd, kylmä*, kellari, óupphit*, kjallari]

    useProperties: [Pset_SpaceOccupancyRequirements.OccupancyType, Use, RoomUse, Raumnutzung]
    # "Living/Hall" has several uses, and is called after the first of these.
    mainUses: [living, bedroom, habitable, dining, kitchen, office, meeting, classroom, bathroom, toilet, stair]
    andWords: [and, und, et, en, og, och, ja]
    # What follows these says where the room is or what it has: "Zimmer mit Balkon".
    withWords: [with, to, under, mit, zum, zur, unter, avec, sous, vers, met, naar, onder, med, til, till, með]

    # The first row that fits counts, so a room that serves another comes before it: "Office storage" is storage.
    # Case, accents and numbers do not matter, and * stands for the rest of a compound.
    # A word under "alone" counts only where it is the whole name, as most abbreviations are ambiguous.
    # Each list runs through English, German, French, Dutch, Danish, Norwegian, Swedish, Finnish and Icelandic.
    uses:
      - use: outdoor
        words: [outdoor, outdoors, courtyard, carport, "*innenhof", lichthof, außenbereich, außenraum, außenanlage*, außentreppe, freifläche, laubengang, coursive, buitenruimte, binnenplaats, altangang, svalegang, svalgang, uteareal, loftgång, innergård, sisäpiha, luhtikäytävä, autokatos, svalagangur, bílskýli]
        alone: [roof, dach, dachfläche, toiture, dak, porch, front porch, rear porch, back porch, covered porch, entry porch, garden, yard, exterior, outside, hof, garten, cour, jardin, extérieur, tuin, gårdsplads, hage, trädgård, piha, garður]
      - use: technical
        words: [plant room, plantroom, mechanical, mech, electrical, elec, boiler*, machine room, equipment room, equip, eq rm, server*, telecom*, switchroom, switch room, hvac, installation*, "*technik", "*technikraum", technikzentrale, heizung*, heizraum, heizzentrale, heizungskeller, hausanschluss*, elektroraum, lüftung*, rlt, nshv, "*maschinenraum", technique, chaufferie, machinerie, techniek*, technische, installatie*, meterkast, stookruimte, cv ruimte, teknik, teknikrum, fyrrum, teknisk, teknikk*, fyrrom, tavlerom, fläktrum, pannrum, elrum, elcentral, undercentral, tekninen, tekniikka*, "*konehuone", lämmönjako*, sähköpääkeskus, tæknirými, inntak*, lagnarými]
        alone: [plant, har, bmz, tekn, ljh]
      - use: shaft
        words: [shaft, riser, duct, chase, "*schacht", gaine, "*skakt", "*sjakt", "*schakt", "*kuilu", hormi, lagnastokkur]
      - use: toilet
        words: [toilet*, restroom*, rest room, lavatory, powder room, water closet, "*toilette", "*toiletten", gästeklo, "*toilet", "*toalett", "*toaletter", vessa, "*salerni", "*snyrting", snyrtingar]
        alone: [rr, r r, mens rr, womens rr, lav, klo, hcwc, rwc, hwc]
      - use: storage
        words: [storage, stor, storeroom, store room, closet, cupboard, wardrobe, pantry, larder, archive*, janitor*, bin store, bike store, cycle store, abstell*, "*lager", lagerraum, speisekammer, vorrat*, archiv, putzmittel*, putzraum, kellerraum, kellerabteil, fahrradraum, fahrradkeller, müllraum, ankleide*, rangement*, cellier, débarras, placard, stockage, réserve, dressing, local vélo*, local poubelle*, "*berging", bergruimte, opslag*, kast, werkkast, inloopkast, trapkast, magazijn, "*depot", depotrum, pulterrum, opbevaring, viktualierum, kælderrum, bod, boder, sportsbod, matbod, klesbod, kott, "*förråd", klädkammare, skafferi, "*varasto", vaatehuone, "*komero", "*geymsla", geymslur, fataherbergi, búr]
        alone: [store, jan, clo, wic, ar, abst, speis, kammer, rgt, frd, klk, vh, var]
      - use: bathroom
        words: [bath, bathroom*, shower*, ensuite, en suite, washroom, bad, badezimmer, duschbad, gästebad, elternbad, kinderbad, wannenbad, dusche*, duschraum, waschraum, sanitär*, salle de bain*, salle d eau, sdb, sde, douche*, sanitaire*, badkamer, badruimte, sanitair, badeværelse, baderum, baderom, dusj*, badrum, dusch, duschrum, kylpyhuone, pesuhuone, suihku*, kph, baðherbergi, baðherb, sturta]
        alone: [du, kh, psh]
      # After the bathroom, which "Bad WC" is.
      - use: toilet
        words: [wc, gästewc]
      - use: sauna
        words: [sauna, badstue, badstu, bastu, löylyhuone, gufubað]
      - use: utility
        words: [utility, laundry, scullery, hauswirtschaft*, hwr, waschküche, waschkeller, trockenraum, buanderie, lingerie, arrière cuisine, bijkeuken, wasruimte, waskamer, bryggers, vaskerum, vaskeri, vaskerom, tvättstuga, tvätt, tvättrum, grovkök, kodinhoito*, pesula, khh, þvottahús, þvottur, þvottaherbergi]
      - use: changing
        words: [changing, locker*, cloakroom, coat room, umkleide*, garderobe, vestiaire*, kleedkamer, kleedruimte, omklædning*, omklädning*, kapprum, pukuhuone, búningsklefi, búningsherbergi]
      # These say by their name that they are shared.
      - use: lobby
        words: [lobby, common hall*, common corridor, communal hall*, communal corridor, shared hall*, shared corridor, public corridor, hausflur, treppenflur, eingangshalle, hall commun, circulation commune, parties communes, gemeenschappelijke hal, gemeenschappelijke gang, centrale hal, portiek, fællesgang, fellesgang, entréhall, porrasaula, sameign]
      - use: corridor
        words: [corridor*, hallway*, passage, passageway, circulation, landing, flur, "*flur", korridor*, gang, couloir, dégagement, palier, overloop, verkeersruimte, mellemgang, fordelingsgang, "*käytävä", gangur]
        alone: [corr, dgt]
      - use: stair
        words: [stair*, "*treppe", treppen*, stiege, stiegenhaus, escalier*, trap, trappenhuis, traphal, trappe, trapperum, "*opgang", trappegang, trapp, trapperom, trappehus, "*oppgang", trappa, trapphus, trapphall, porras, porrashuone, portaat, portaikko, stigi, stigahús, stigagangur]
        alone: [th, trh, esc, prh]
      - use: hall
        words: [entrance*, entry, entryway, foyer, vestibule, mudroom, "*diele", "*eingang", eingangsbereich, windfang, vorraum, vorplatz, entrée, hall d entrée, hal, inkom*, entré, forstue, forgang, vindfang, inngang, farstu, tambur, vindfång, eteinen, tuulikaappi, anddyri, forstofa]
        alone: [hall, front hall, upper hall, lower hall, upstairs hall, vest, wf, sas, vf, et, tk, halli, hol]
      - use: lift
        words: [lift, elevator, "*aufzug", fahrstuhl, ascenseur, heis, hiss, hissi, lyfta]
        alone: [elev, asc]
      - use: garage
        words: ["*garage", parking, car park, parkeer*, parkering*, "*garasje", autotalli, autohalli, bílskúr, bílageymsla, bílakjallari]
      - use: meeting
        words: [meeting*, conference*, boardroom, seminar*, besprechung*, konferenz*, sitzung*, réunion*, vergader*, mødelokale, møderum, møterom, mötesrum, konferens*, neuvottelu*, kokous*, fundarherbergi, fundarsalur]
        alone: [conf]
      - use: classroom
        words: [classroom*, class room, lecture, klassenraum, klassenzimmer, unterricht*, hörsaal, salle de classe, salle de cours, klaslokaal, leslokaal, klasselokale, klasseværelse, klasserom, klassrum, lärosal, luokka, luokkahuone, opetustila, kennslustofa, skólastofa]
      - use: office
        words: [office, offices, study, workspace, "*büro", büros, büroraum, bürofläche, arbeitszimmer, arbeiten, bureau, bureaux, kantoor*, werkkamer, studeerkamer, "*kontor", kontorrum, kontorlandskap, arbejdsværelse, arbeidsrom, arbetsrum, "*toimisto", toimistohuone, työhuone, "*skrifstofa", vinnuherbergi]
        alone: [tsto]
      - use: bedroom
        words: [bedroom*, bed room, bdrm, guest room, guestroom, nursery, schlafen, schlafzimmer, schlafraum, elternschlaf*, elternzimmer, kinderzimmer, gästezimmer, chambre, chambres, suite parentale, "*slaapkamer", soveværelse, børneværelse, gæsteværelse, "*soverom", barnerom, gjesterom, "*sovrum", barnrum, gästrum, makuuhuone, vierashuone, svefnherbergi, svefnherb, hjónaherbergi, barnaherbergi]
        alone: [bed, master bed, kind, eltern, gast, sz, kizi, chb, slk, sov, mh]
      - use: living
        words: [living, livingroom, lounge, sitting room, family room, great room, wohnen, wohnzimmer, wohnraum, wohnküche, wohnbereich, wohness*, wohn, stube, séjour, salon, pièce de vie, woonkamer, woonkeuken, huiskamer, zitkamer, leefruimte, stue, dagligstue, opholdsstue, opholdsrum, "*alrum", oppholdsrom, allrom, loftstue, kjellerstue, vardagsrum, allrum, olohuone, tupa, stofa, setustofa, dagstofa, alrými]
        alone: [wz, wozi, wonen, ophold, oh]
      - use: dining
        words: [dining, diningroom, canteen, cafeteria, restaurant, essen, esszimmer, essplatz, essbereich, speisesaal, kantine, mensa, salle à manger, cantine, eetkamer, spisestue, spiserum, spiseplass, matsal, matrum, matplats, ruokailu*, ruokasali, ruokala, borðstofa, matsalur, mötuneyti]
      - use: kitchen
        words: [kitchen*, "*küche", kochen, kochnische, cuisine, "*keuken", "*køkken", "*kjøkken", kök, pentry, kokvrå, "*keittiö", keittotila, "*eldhús"]
        alone: [kit, kü, keit, kt]
      # Late, so that "Terrace bedroom" stays indoors.
      - use: balcony
        words: ["*balcony", balconies, "*loggia", "*balkon", balkone, "*balcon", altan, "*balkong", "*parveke", "*svalir"]
        alone: [balc, parv]
      - use: terrace
        words: ["*terrace", "*patio", "*terrasse", freisitz, "*terras", "*terrass", uteplats, uteplass, "*terassi", verönd, sólpallur]
        alone: [deck, roof deck]
      # These name a storey as often as a room: "Bad Keller" is a bathroom.
      - use: attic
        alone: [attic, attic space, roof space, dachboden, spitzboden, dachraum, combles, comble, grenier, zolder, vliering, loftrum, kaldloft, vind, ullakko, háaloft]
      - use: storage
        alone: [cellar, keller, cave, kelder, kælder, kjeller, källare, kellari, kjallari]
      # A room to live in, which may be a bedroom or a living room.
      - use: habitable
        alone: [zimmer, zi, kamer, værelse, vær, herbergi, herb]

  dwellings:
    dwellingZones: ["*dwelling*", "*apartment*", "flat*", "*wohnung*", "*wohneinheit*", "*nutzungseinheit*", "*logement*"]
    dwellingProperty: [Dwelling, Apartment, Wohnung, Wohneinheit]
    dwellingPattern: ""
    # What each use means where dwellings are inferred from doors.
    dwellingRooms:
      living: [living]
      cooking: [kitchen]
      sleeping: [bedroom, habitable]
      washing: [bathroom]
      passing: [hall, corridor]
      stair: [stair]
      common: [lobby, lift, shaft]
      working: [office, meeting, classroom]
    # An estimate. More bedrooms behind one entrance make a hotel or a hostel.
    mostBedrooms: 8
