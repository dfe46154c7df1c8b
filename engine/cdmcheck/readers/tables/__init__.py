"""Tables as people keep them: CSV or a workbook, under title rows, with units in the headers.

    from cdmcheck.readers.tables.reading import load_table, read_table

    table = read_table(content, "log.csv", ("time", "lng"))  # bytes, or the text of a paste; load_table(path, ...)
    table.require("time", "lng")
    for row in table:
        when, tonnes = row.moment("time"), row.number("lng", "t")

The names given find the header row, the delimiter and the sheet. Give a dict to add other spellings:
`{"time": ("timestamp", "date"), "lng": ()}`. Columns that were not named are kept too, under their own header.
`sheet=` picks a sheet by name.

Table    `columns` (each with `name`, `unit`, `header`, `place`), `name in table`, `require(*names)`, `place`,
         `len(table)`, and `notes` for its user, to be asked for last. It can be iterated any number of times. Empty
         rows, repeated headers, section headings and footnotes are left out, and merged cells are filled in.
         `distinct(name)` and `figures(name)` read a whole column quickly.
Row      `place`, `place_of(name)`, `is_summary` (it starts with a word for a total), and a column's cell as:
         `source(name)`        a Source as a clean file would give it, with the header's unit after a bare number
         `sources()`           all filled cells that way, by column name
         `read(name, parse)`   whatever `parse` makes of that Source
         `number(name, unit)`  `text(name)`  `flag(name)`  `date(name)`  `moment(name, time_column="")`

An empty cell or an absent column gives None (`text` gives "", `source` a blank Source), and so does a dash from the
last two lines but `text`. A cell that cannot be read
raises InputError, with its place, when it is asked for. Iterating never raises, so a caller can report a row and go on.
`row.text(name)` never raises either, which lets a bad row be named.

`spreadsheets.read_workbook` gives the cells of every sheet as formulas see them.
"""
