"""Order lists in and out of spreadsheets.

delimited, workbook → sheet → headings, cells, dates → reading → grouping → importing
exporting → writing → download
"""
