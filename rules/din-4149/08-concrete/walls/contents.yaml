[sections, evidence]
