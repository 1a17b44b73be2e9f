"""The figures' PNG files, as another library reads them."""

import io

import numpy as np
from PIL import Image
from pytest import approx

from rpa.display.png import as_png


def test_every_pixel_and_the_resolution_come_back():
    pixels = np.random.default_rng(1).integers(256, size=(7, 11, 3), dtype=np.uint8)
    Image.open(io.BytesIO(as_png(pixels, 300))).verify()
    image = Image.open(io.BytesIO(as_png(pixels, 300)))
    assert (np.asarray(image) == pixels).all()
    assert image.info["dpi"] == approx((300, 300), abs=0.01)
