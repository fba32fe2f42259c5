[inputs, stiffness, skew-walls, storey-forces, load-path, edge-displacements, wall-forces, modal, equilibrium, resonance, imported-forces, load-combinations, imported-evidence, evidence]
