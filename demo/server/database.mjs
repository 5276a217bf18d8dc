// Opens the database, and the first time fills it with made-up grants, the same on every machine.
import Database from 'better-sqlite3';
import { existsSync, renameSync, rmSync } from 'node:fs';

const list = (text) => text.split(', ');
const PLACES = list(
  'Alder, Ash, Beacon, Birch, Bramble, Canal, Cedar, Chalk, Clover, Copper, Elm, Fern, Forge, ' +
    'Hazel, Heath, Holly, Juniper, Lantern, Maple, Oak, Orchard, Quarry, Rowan, Thistle, Willow',
);
const FEATURES = list('Bank, Bridge, Common, Cross, End, Green, Hill, Lane, Park, Street, Wharf');
const BODIES = list(
  'Allotments, Arts & Crafts Circle, Athletics Club, Brass Band, Chess Club, Choir, ' +
    "Children's Library, Community Café, Cricket Club, Festival, Food Bank, Heritage Trust, " +
    'Museum, Playgroup, Repair Workshop, Rowing Club, Swimming Club, Theatre, Youth Centre',
);
const WARDS = list(
  'Abbey, Castle, Docks, Eastfield, Harbour, Market, Meadows, Northgate, Old Town, Riverside',
);
const DAY_MS = 86_400_000;

function fill(database, rowCount) {
  // The Park-Miller generator, since Math.random() takes no seed.
  let seed = 2024;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (choices) => choices[Math.floor(random() * choices.length)];

  database.exec(`CREATE TABLE grants (
    id INTEGER PRIMARY KEY, recipient TEXT, ward TEXT, awarded TEXT, amount INTEGER)`);
  const insert = database.prepare('INSERT INTO grants VALUES (?, ?, ?, ?, ?)');
  for (let id = 1; id <= rowCount; id++) {
    const recipient = [PLACES, FEATURES, BODIES].map(pick).join(' ');
    const day = new Date(Date.UTC(2015, 0) + random() * 3653 * DAY_MS).toISOString().slice(0, 10);
    insert.run(id, recipient, pick(WARDS), day, Math.round(50 * 1000 ** random()));
  }
  // Each index gives one order, and holds what the filters and the total read.
  database.exec(`
    CREATE INDEX by_recipient ON grants (recipient, id, ward, awarded, amount);
    CREATE INDEX by_ward ON grants (ward, id, awarded, amount);
    CREATE INDEX by_awarded ON grants (awarded, id, ward, amount);
    CREATE INDEX by_amount ON grants (amount, id, ward, awarded);
    CREATE VIRTUAL TABLE words USING fts5(id, recipient, ward, content=grants, content_rowid=id);
    INSERT INTO words (words) VALUES ('rebuild');
    CREATE TABLE wards AS SELECT DISTINCT ward FROM grants;
    ANALYZE`);
}

export function openDatabase(path, rowCount) {
  if (!existsSync(path)) {
    // An interrupted run must not leave a file that looks finished.
    const draft = `${path}-draft`;
    rmSync(draft, { force: true });
    const database = new Database(draft);
    database.transaction(fill)(database, rowCount);
    database.close();
    renameSync(draft, path);
  }
  return new Database(path, { readonly: true });
}
