"""Prints, as JSON, what the hats package and LSDB make of a catalog: FOLDER RA DEC RADIUS_DEG."""

import json
import sys

import lsdb
from hats.io.validation import is_valid_catalog
from hats.pixel_math.spatial_index import compute_spatial_index


def describe(folder: str, ra_deg: float, dec_deg: float, radius_deg: float) -> dict[str, object]:
    catalog = lsdb.open_catalog(folder)
    info = catalog.hc_structure.catalog_info
    rows = catalog.compute()
    expected = compute_spatial_index(
        rows[info.ra_column].to_numpy(), rows[info.dec_column].to_numpy()
    )
    cone = catalog.cone_search(ra_deg, dec_deg, radius_deg * 3600)
    return {
        "valid": is_valid_catalog(folder, strict=True),
        "declaredRows": info.total_rows,
        "rows": len(rows),
        "pixels": [[int(one.order), int(one.pixel)] for one in catalog.get_healpix_pixels()],
        "indexIsRight": bool((rows.index.to_numpy() == expected).all()),
        "indexIsSorted": bool(rows.index.is_monotonic_increasing),
        "cone": sorted(int(one) for one in cone.compute()["id"]),
    }


if __name__ == "__main__":
    print(json.dumps(describe(sys.argv[1], *map(float, sys.argv[2:]))))
