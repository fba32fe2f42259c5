"""Tables and figures as the page prints them."""


def table(heads, rows):
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def percent(share):
    if share < 0.0001:
        return "< 0.01 %"
    return f"{100 * share:.{2 if share < 0.01 else 1}f} %"
