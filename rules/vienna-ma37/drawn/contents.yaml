[inputs, plan, weights, shares, sections, evidence]
