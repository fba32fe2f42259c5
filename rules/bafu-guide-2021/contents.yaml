[walls-and-loads, shape, mechanisms, virtual-work, floor-spectrum, compliance-factor, ranges, limits-of-use, screening]
