"""Plots as self-contained SVG, the same in pages and in PDFs."""

import io
import threading
import warnings
from base64 import b64encode
from collections.abc import Callable
from functools import cache
from typing import Any

from django.conf import settings
from django.utils.html import format_html
from django.utils.safestring import SafeString

from labunc.documents import glyphs, markup, plot_fonts
from labunc.documents.direction import LRM, has_right_to_left
from labunc.pages import wording

INK, ACCENT, PALE, SECOND, BAD = "#17242b", "#14506b", "#a9c9d8", "#b06a00", "#a32020"

_one_at_a_time = threading.Lock()  # matplotlib's settings are global


def plot(draw: Callable[[Any], object], *, alt: str, size: tuple[float, float] = (6.4, 2.8)) -> SafeString:
    """An image of what `draw` puts on the axes. The size is in inches."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    svg = io.BytesIO()
    with _one_at_a_time, rc_context(_style()), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from|Matplotlib currently does not support")
        figure = Figure(figsize=size, layout="constrained")
        axes = figure.subplots()
        draw(axes)
        if wording.current().decimal_mark == ",":
            _change_ticks(axes, lambda tick: tick.replace(".", ","))
        if axes.get_legend_handles_labels()[0]:
            figure.legend(loc="outside lower center", ncols=4 if size[0] > 5 else 2)
        with rc_context(_text_options(figure, _make_readable(figure))):
            figure.savefig(svg, format="svg", transparent=True, metadata={"Date": None, "Creator": None})
    source = f"data:image/svg+xml;base64,{b64encode(svg.getvalue()).decode()}"
    return format_html('<img class="plot" src="{}" alt="{}">', source, alt)


def by_date(axes: Any) -> None:
    from matplotlib.dates import AutoDateLocator, DateFormatter

    start, end = axes.get_xlim()
    axes.xaxis.set_major_locator(AutoDateLocator(minticks=3, maxticks=7))
    axes.xaxis.set_major_formatter(DateFormatter("%Y" if end - start > 1100 else "%Y-%m-%d"))


def said(phrase: str, *, apart: str = " / ") -> str:
    return apart.join(dict.fromkeys(filter(None, wording.current().texts(phrase))))


def _readable(line: str) -> str:
    """In a paragraph that runs from left to right, as every page's does."""
    line = markup.readable(line)
    return LRM + line if has_right_to_left(line) else line


def _make_readable(figure: Any) -> str:
    """Treat the figure's text as a page's is treated, and return all of it."""
    from matplotlib.text import Text

    for axes in figure.axes:
        _change_ticks(axes, _readable)
        axes.get_xticklabels()  # which writes them
        axes.get_yticklabels()
    texts = figure.findobj(Text)
    for text in texts:
        text.set_text("\n".join(map(_readable, text.get_text().split("\n"))))
    return "".join(text.get_text() for text in texts)


def _text_options(figure: Any, words: str) -> Any:
    """Choose outlines, or else text, which the browser and WeasyPrint set with the system's fonts."""
    from matplotlib.text import Text

    if not plot_fonts.needs_shaping(words):
        return {"svg.fonttype": "none" if glyphs.beyond_bundled(words) else "path"}
    families = plot_fonts.families_for(words)
    if families is None:  # as text, a character that has no font is refused like any other
        return {"svg.fonttype": "none"}
    families = [*_style()["font.family"], *families]
    for text in figure.findobj(Text):
        text.set_fontfamily(families)
    return {"svg.fonttype": "path", "font.family": families}


def _change_ticks(axes: Any, change: Callable[[str], str]) -> None:
    for axis in (axes.xaxis, axes.yaxis):
        formatter = axis.get_major_formatter()
        plain = formatter.format_ticks
        formatter.format_ticks = lambda values, plain=plain: [change(each) for each in plain(values)]


@cache
def _style() -> Any:
    from matplotlib.font_manager import fontManager

    fontManager.addfont(settings.FONT_DIR / "SourceSansPro-Regular.ttf")
    return {
        **{"font.family": ["Source Sans Pro", "DejaVu Sans"], "font.size": 10, "text.parse_math": False},
        **{"axes.spines.top": False, "axes.spines.right": False, "axes.edgecolor": "#8696a0"},
        **{"xtick.color": "#55656e", "ytick.color": "#55656e", "text.color": INK, "axes.labelcolor": INK},
        **{"legend.frameon": False, "svg.hashsalt": "labunc", "axes.formatter.offset_threshold": 6},
    }
