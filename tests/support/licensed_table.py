"""A made-up table of Annex NA.H, as Excel copies it."""

HEADS = "Vollgeschosse\tl_av [m]\tl*/h\tβ_M,F\tβ_M,D1\t" + "\t".join(
    f"SFK {n}" for n in (2, 4, 6, 8, 10, 12, 16, "≥ 20")
)
ROWS = [
    "1|1,30|0,4 h|0,90|0,60|4,4 a|3|3|2|2|2|2|2",
    "2|1,30|0,5 h|0,90|0,95|KvNZ|5,0ᵃ|4,10|3|2,5|2,05|2,05|2,05",
    "3|2,20|0,9 h|1,75|1,00|KvNZ|8|6|5|4|3|3|3",
    "4|2,50|1,2 h|2,40|1,00|KvNZ|KvNZ|9|7|6|5|4|4",
    "5|2,50|1,4 h|2,85|1,00|KvNZ|KvNZ|KvNZ|–|9|8|7|6",
]
TABLE = "\n".join(
    [
        "Deckeneinspannung (groß oder gering)\tgroß",
        "Referenzbeschleunigung bis [m/s²]\t2,5",
        HEADS,
        *(row.replace("|", "\t") for row in ROWS),
        "Fußnote a\t4,2",
        "",
    ]
)
