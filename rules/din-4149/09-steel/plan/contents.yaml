[inputs, members, model, forces, bounds, connections, checks]
