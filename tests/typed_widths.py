"""What people type as a width. The parser, the forms, the command and the API all take these."""

MEANS_3500 = [
    "3500",
    "3 500",
    "3\u00a0500",
    "3\u202f500",
    "3\u2009500",
    " 3500 mm ",
    "3500,0",
    "350 cm",
    "3,5 m",
    "3.5M",
    "3,500",
    "3.500",
    "3.500 m",
    "3 500,00",
    "3,500.00",
]

REFUSED = {
    "3,5": "Did you mean 3500 mm?",
    "350": "Did you mean 3500 mm?",
    "3500 m": "Did you mean 3500 mm?",
    "3500,5": "whole millimetres",
    "1899": "1900 to 6000",
    "6001": "1900 to 6000",
    "3500x4000": "width and height have a field each",
    "3,5 m × 4 m": "width and height have a field each",
    "": "Type a length",
    "nan": "not a length",
    "inf": "not a length",
    "1e400": "not a length",
    "wide": "not a length",
    "35 00": "not a length",
    "-3500": "not a length",
    "3,500,0": "not a length",
}
