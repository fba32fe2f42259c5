import pytest

from validation.laboratory import ANNEX, DIN, design_resistance

# Made up, and so squat that the whole wall stays compressed.
WALL = {"unit": "CS", "bed_joint": "TL", "head_joint": "U", "H_m": 2, "L_m": 4, "t_m": 0.2}
WALL |= {"H0_over_H": 0.5, "sigma0_MPa": 0.2, "fb_MPa": 25, "f_mortar_MPa": 10, "f_masonry_MPa": 12}


@pytest.mark.parametrize(("standard", "length"), [(ANNEX, 4), (DIN, 1.125 * 4)])
def test_a_squat_wall_slides_at_the_force_of_a_hand_calculation(standard, length):
    stress = 200 + 1.8 * 9.81 * 2
    friction = length * 0.2 * (220 / 2 + 0.4 * stress) / 1.2
    squat = WALL | {"H0_over_H": 0.25}
    assert design_resistance(squat, standard) == pytest.approx(friction, abs=0.02)
