"""Runs one Python peer: peers.py duckdb SQL, or peers.py astropy FILE MATRIX.

Prints the seconds that the job took, without starting Python and importing, and then the map.
"""

import json
import sys
import time


def with_duckdb(sql: str) -> tuple[float, list[tuple[int, int]]]:
    import duckdb

    connection = duckdb.connect()
    connection.execute("SET enable_progress_bar = false")
    start = time.perf_counter()
    pixels = connection.execute(sql).fetchall()
    return time.perf_counter() - start, pixels


def with_astropy(path: str, matrix: str) -> tuple[float, list[tuple[int, int]]]:
    """Rotates unit vectors with numpy, which is several times quicker than SkyCoord."""
    import healpy
    import numpy as np
    from astropy.io import fits

    start = time.perf_counter()
    rows = fits.getdata(path, memmap=True)
    vectors = healpy.dir2vec(rows["ra"], rows["dec"], lonlat=True)
    rotated = np.array(json.loads(matrix)) @ vectors
    counts = np.bincount(healpy.vec2pix(64, *rotated))
    seconds = time.perf_counter() - start
    return seconds, [(int(pixel), int(counts[pixel])) for pixel in np.flatnonzero(counts)]


def main() -> None:
    peer, *args = sys.argv[1:]
    seconds, pixels = with_duckdb(*args) if peer == "duckdb" else with_astropy(*args)
    print(seconds)
    print("\n".join(f"{pixel},{count}" for pixel, count in pixels))


if __name__ == "__main__":
    main()
