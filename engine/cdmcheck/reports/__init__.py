"""Documents, calculation workbooks and pictures made from an Assessment. `formats.render_report` is the way in."""
