"""A tower: a precast box core within a façade tube, with equal storeys, on piles."""
