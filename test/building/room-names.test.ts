import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { factsOfSpaces } from './spaces.js';

// Model-labelled. One row for each use, in English, German, French, Dutch, Danish, Norwegian, Swedish, Finnish, Icelandic.
const IN_NINE_LANGUAGES = {
  living: 'Living room|Wohnzimmer|Séjour|Woonkamer|Opholdsstue|Stue|Vardagsrum|Olohuone|Stofa',
  bedroom: 'Bedroom|Schlafzimmer|Chambre|Slaapkamer|Soveværelse|Soverom|Sovrum|Makuuhuone|Svefnherbergi',
  kitchen: 'Kitchen|Küche|Cuisine|Keuken|Køkken|Kjøkken|Kök|Keittiö|Eldhús',
  bathroom: 'Bathroom|Badezimmer|Salle de bains|Badkamer|Badeværelse|Bad|Badrum|Kylpyhuone|Baðherbergi',
  toilet: 'Restroom|Gäste-WC|Toilettes|Toilet|Gæstetoilet|Toalett|WC|Vessa|Salerni',
  hall: 'Entrance hall|Diele|Entrée|Hal|Forstue|Vindfang|Hall|Eteinen|Anddyri',
  corridor: 'Corridor|Flur|Couloir|Gang|Mellemgang|Korridor|Passage|Käytävä|Gangur',
  stair: "Stairwell|Treppenhaus|Cage d'escalier|Trappenhuis|Trappeopgang|Trapperom|Trapphus|Porrashuone|Stigahús",
  storage: 'Storage|Abstellraum|Cellier|Berging|Depotrum|Bod|Förråd|Varasto|Geymsla',
  office: 'Office|Büro|Bureau|Kantoor|Kontor|Cellekontor|Arbetsrum|Toimisto|Skrifstofa',
  garage: 'Garage|Tiefgarage|Parking|Parkeergarage|Parkeringskælder|Garasje|Dubbelgarage|Autotalli|Bílskúr',
  balcony: 'Balcony|Südbalkon|Balcon|Balkon|Altan|Balkong|Inglasad balkong|Parveke|Svalir',
};

const AS_TYPED = {
  bedroom: 'BEDROOM 2|Bedroom2|MasterBedroom|1.02_Schlafen|Kind 1|MH2|SOV 1|Sovevaerelse|Terrace bedroom',
  kitchen: 'KUECHE|Kuche|Ku\u0308che|Teeküche|KJOKKEN|Kitchen_1',
  living: 'Wohnen/Essen/Kochen|Kitchen / Living|Stue og kjøkken|Cuisine et séjour|OH+K|Living room with balcony',
  bathroom: 'BAD / WC-1-2|Bad WC|Bad Keller|SdB 1|Bedroom 1 ensuite',
  storage: 'Office storage|Bedroom closet|Abst.|Closet under stair|Keller 2',
  lobby: 'Elevator lobby|Hausflur',
  technical: 'Lift machine room|MECH RM',
  balcony: 'Balcony 2',
  habitable: 'Zimmer 1|Zimmer mit Balkon',
};

const UNKNOWN =
  'Room|Raum 12|RN 1|Banquet Hall A|Badminton|Gangway|Kokoro|Liftoff|Stuecke|Et cetera|居間|*|0wc1Bad2xK3_q$Z9aa7mh4';

async function usesOf(names: string) {
  const elements = names.split('|').map((LongName) => ({ class: 'IfcSpace', LongName }));
  return (await factsOfSpaces(elements, ['LongName', 'use'])).map((row) => row.join(': '));
}

for (const [title, table] of Object.entries({
  'in nine languages': IN_NINE_LANGUAGES,
  'as people type it': AS_TYPED,
})) {
  test(`a name tells the use ${title}`, async () => {
    const expected = Object.entries(table).flatMap(([use, names]) => names.split('|').map((name) => `${name}: ${use}`));
    assert.equal(await usesOf(Object.values(table).join('|')), expected);
  });
}

test('an unknown name gives no use, though it holds a known word by chance', async () => {
  assert.equal(
    await usesOf(UNKNOWN),
    UNKNOWN.split('|').map((name) => `${name}: `),
  );
});

test('Name serves where LongName tells nothing, but a room number is no abbreviation', async () => {
  const spaces = [{ Name: 'Kitchen' }, { Name: 'Kitchen', LongName: 'Room' }, { Name: 'MH-01', LongName: 'Room' }];
  assert.equal(await factsOfSpaces(spaces, ['use']), [['kitchen'], ['kitchen'], [undefined]]);
});

test('own rows come first, and their uses can be asked for', async () => {
  const ruleset = 'settings: { spaces: { ownUses: [{ use: lab, words: ["*labor", küche] }] } }';
  const spaces = [{ LongName: 'Chemielabor' }, { LongName: 'Küche' }, { LongName: 'Bad' }];
  assert.equal(await factsOfSpaces(spaces, ['use'], ruleset), [['lab'], ['lab'], ['bathroom']]);
});

test.run();
