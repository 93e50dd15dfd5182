-- Format 1. Each migration runs on both SQLite and PostgreSQL, and is never edited once released.

CREATE TABLE ledger_format (
  format INTEGER PRIMARY KEY
);

-- The chain. The hash is the SHA-256 of the body, which holds the hash of the entry before.
-- The other columns repeat parts of the body, for searching.
CREATE TABLE ledger_entries (
  id INTEGER PRIMARY KEY,
  hash TEXT NOT NULL,
  kind TEXT NOT NULL,
  stock TEXT,
  year INTEGER,
  policy TEXT,
  mark TEXT,
  fired TEXT,
  decision INTEGER,
  body TEXT NOT NULL
);
CREATE INDEX ledger_by_kind ON ledger_entries (kind, id);
CREATE INDEX ledger_by_stock ON ledger_entries (kind, stock, id);
CREATE INDEX ledger_by_year ON ledger_entries (kind, year, id);
CREATE INDEX ledger_by_season ON ledger_entries (kind, stock, year, id);
CREATE INDEX ledger_by_policy ON ledger_entries (kind, policy, id);
CREATE INDEX ledger_by_mark ON ledger_entries (kind, mark, id);
CREATE INDEX ledger_by_fired ON ledger_entries (kind, fired, id);
CREATE INDEX ledger_by_decision ON ledger_entries (kind, decision, id);

-- Files and advice, once each, under their SHA-256. A part is at most 1 MiB, gzipped.
CREATE TABLE ledger_contents (
  hash TEXT NOT NULL,
  part INTEGER NOT NULL,
  bytes BYTEA NOT NULL,
  PRIMARY KEY (hash, part)
);

-- Each set of rules that fired together, once, under the SHA-256 of their sorted names.
CREATE TABLE ledger_firings (
  fired TEXT NOT NULL,
  rule TEXT NOT NULL,
  PRIMARY KEY (fired, rule)
);
