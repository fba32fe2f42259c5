[inputs, drawn, masses, distribution, walls, proof, evidence]
