[structure-and-materials, grades-by-name, beams-and-columns, walls, wall-reinforcements]
