"""Pixels as a PNG file.

Pillow tries every filter on every row, which is a quarter of the time that a figure takes. Taking
each row from the one above packs a chart about as well.
"""

import struct
import zlib

import numpy as np

from rpa.core.arrays import Array

SIGNATURE = b"\x89PNG\r\n\x1a\n"
BITS, RED_GREEN_BLUE, FILTER_UP, PER_METRE = 8, 2, 2, 1


def as_png(pixels: Array, dpi: int) -> bytes:
    """`pixels` is by row, column and colour."""
    height, width, _ = pixels.shape
    rows, filtered = pixels.reshape(height, -1), np.empty((height, 1 + 3 * width), np.uint8)
    filtered[:, 0], filtered[0, 1:] = FILTER_UP, rows[0]
    np.subtract(rows[1:], rows[:-1], out=filtered[1:, 1:])
    density = round(dpi / 0.0254)
    chunks = [
        b"IHDR" + struct.pack(">IIBB3x", width, height, BITS, RED_GREEN_BLUE),
        b"pHYs" + struct.pack(">IIB", density, density, PER_METRE),
        b"IDAT" + zlib.compress(filtered.data, 1),
        b"IEND",
    ]
    return SIGNATURE + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )
