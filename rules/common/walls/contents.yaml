[inputs, drawing, layout, stacks, openings, evidence, material-evidence, layout-evidence, ring, normal-forces, posts-and-girders, normal-forces-evidence]
