[materials, forces, joints, sections, descriptions, load-path]
