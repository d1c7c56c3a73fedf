"""Draws the add-in's icons into addin/icons: a house with a tick. Needs Pillow."""

from pathlib import Path

from PIL import Image, ImageDraw

ICONS = Path(__file__).resolve().parent.parent / "addin" / "icons"
SIZES = (16, 32, 64, 80)
UNIT = 40
"""Pixels a square of the 16 by 16 grid, before scaling down."""
HOUSE = [(8, 0.5), (15, 6.5), (15, 15), (1, 15), (1, 6.5)]
TICK = [(3.6, 9.4), (5, 8), (7, 10), (11.2, 5.8), (12.6, 7.2), (7, 12.8)]


def large_icon() -> Image.Image:
    image = Image.new("RGBA", (16 * UNIT, 16 * UNIT))
    for shape, colour in ((HOUSE, "#d13438"), (TICK, "white")):
        ImageDraw.Draw(image).polygon([(x * UNIT, y * UNIT) for x, y in shape], colour)
    return image


def main() -> None:
    image = large_icon()
    ICONS.mkdir(exist_ok=True)
    for size in SIZES:
        scaled = image.resize((size, size), Image.Resampling.BOX)
        scaled.save(ICONS / f"icon-{size}.png", optimize=True)


if __name__ == "__main__":
    main()
