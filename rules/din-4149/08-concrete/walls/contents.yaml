[cores, sections, evidence]
