// Compiled only to make Typst free its memory: see linkarm/web/pdf.py.
