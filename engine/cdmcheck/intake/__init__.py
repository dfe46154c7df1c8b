"""Other people's files: IRR workbooks and project design documents."""
