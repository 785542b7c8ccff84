# An invented trading book: a bond, a share and dollars. docs/methods/positions.md describes its files.
format: 1
as_of: 2026-12-31
currency: EUR
rules: eu-crr3

methods:
  market-simplified:
    own_funds: 20000000
  frtb-sa:

files:
  positions.csv: {table: positions}
  curves.csv: {table: curves}
  rates.csv: {table: rates}
