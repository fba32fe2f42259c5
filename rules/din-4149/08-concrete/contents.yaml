[inputs, 8.1-general, frames, walls, resistance]
