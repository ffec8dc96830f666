"""Soils, loads and supports that the settlement tests share."""

import numpy as np

from precast.settlement import settlement_iteration, soil_settlement

PLAN = {"storey_height_m": 3, "width_m": 26, "depth_m": 20.8, "core_width_m": 10, "core_depth_m": 6}
PLAN |= {"floor_kpa": 9, "live_kpa": 1}
_COLUMNS = (
    "top_m",
    "bottom_m",
    "gamma_dry_kn_m3",
    "gamma_sat_kn_m3",
    "cv_m2_s",
    "cp",
    "cp_prime",
    "cs",
    "cs_prime",
)


def layer(*values, **more):
    return dict(zip(_COLUMNS, values, strict=True)) | more


def odijk_layers(sand_kn_m3=10):
    """Odijk, table 5."""
    rows = [
        (0, -1, 20, None, 1, 1, 1, 1),
        (-1, -6, 18, 10, 1, 1, 1, 1),
        (-6, -9, 17, 10, 1, 1, 1, 1),
        (-9, -17, 18, 10, 1, 1, 1, 1),
        (-17, -23, 20, None, 1500, 1500, 1e10, 1e10),
        (-23, -33.5, sand_kn_m3, None, 1500, 1500, 1e10, 1e10),
        (-33.5, -37, 20, None, 265, 265, 3200, 3200),
        (-37, -45, 18, 8e-8, 135, 75, 1080, 850),
        (-45, -48, 20, None, 265, 265, 3200, 3200),
        (-48, -52, 18, 8e-8, 105, 80, 840, 960),
    ]
    return [layer(top, bottom, weight, weight, *rest, ocr=1.3) for top, bottom, weight, *rest in rows]


def block(x, y, size_x, size_y, level, pressure, **more):
    place = {"x_m": x, "y_m": y, "size_x_m": size_x, "size_y_m": size_y, "level_m": level}
    return place | {"pressure_kpa": pressure} | more


def support(x, y, load, k=627_000, size=3, level=-23):
    return {
        "x_m": x,
        "y_m": y,
        "size_x_m": size,
        "size_y_m": size,
        "level_m": level,
        "k_kn_m": k,
        "load_kn": load,
    }


def points(*places):
    return [dict(zip(("x_m", "y_m", "level_m"), place, strict=False)) for place in places]


def wall(k=627_000):
    """Odijk, appendix B."""
    return [support(3 * at - 10.5, 0, 4995, k) for at in range(8)]


def uneven_wall(seed=1):
    random = np.random.default_rng(seed)
    places = np.cumsum(random.uniform(3, 6, 7))
    return [support(x, 2, random.uniform(2000, 7000), random.uniform(2e5, 9e5)) for x in places]


def raft(columns, rows, seed=2):
    random = np.random.default_rng(seed)
    return [
        support(3 * i, 3 * j, random.uniform(1000, 3000) + 500 * i / columns, random.uniform(2e5, 4e5))
        for i in range(columns)
        for j in range(rows)
    ]


def beam_matrix(supports, ei, ga=np.inf):
    """The textbook Timoshenko element, assembled, with the rotations condensed out."""
    places = values(supports, "x_m")
    whole = np.zeros((2 * len(places), 2 * len(places)))
    for at, span in enumerate(np.diff(places)):
        phi = 12 * ei / (ga * span**2)
        element = np.array(
            [[12, 6, -12, 6], [6, 4 + phi, -6, 2 - phi], [-12, -6, 12, -6], [6, 2 - phi, -6, 4 + phi]]
        )
        scale = np.array([1, span, 1, span])
        whole[2 * at : 2 * at + 4, 2 * at : 2 * at + 4] += (
            ei / (span**3 * (1 + phi)) * element * np.outer(scale, scale)
        )
    return whole[::2, ::2] - whole[::2, 1::2] @ np.linalg.solve(whole[1::2, 1::2], whole[1::2, ::2])


def iterate(supports, structure, **more):
    return settlement_iteration(odijk_layers(), supports, 0, structure, **more)


def values(table, *names):
    """Columns of a result's table, or of a list of records, as arrays."""
    found = [np.array([row[name] for row in table], dtype=float) for name in names]
    return found[0] if len(names) == 1 else found


def pressing(supports, reactions, **more):
    """Reactions as block loads."""
    sizes = values(supports, "size_x_m", "size_y_m")
    return [
        block(row["x_m"], row["y_m"], size_x, size_y, row["level_m"], reaction / (size_x * size_y), **more)
        for row, size_x, size_y, reaction in zip(supports, *sizes, reactions, strict=True)
    ]


CLAY = layer(0, -10, 17, 17, None, 40, 15, 200, 90)


def settled(layers, loads, water=0, places=((0, 0),), **more):
    return values(soil_settlement(layers, loads, points(*places), water, **more).settlements, "settlement_mm")


def everywhere(pressure, level=0, time=0):
    return {"level_m": level, "pressure_kpa": pressure, "time_days": time}
