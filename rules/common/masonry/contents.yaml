[ground, ground-evidence, eccentric-loads, chases, net-section, rigid-beams, confinement, reinforcement, action-evidence]
