"""The listed pipes that a mistaken or unfinished name comes nearest to."""

import re
from contextlib import suppress
from functools import cache, lru_cache

from calculators.catalog.naming import nominal
from calculators.catalog.naming.matching import split_names
from calculators.catalog.naming.nominal import Size
from calculators.catalog.naming.words import Words, take_apart
from calculators.catalog.pipes import DN_BY_NPS, SERIES, Pipe, Series, sizes
from calculators.units.numbers import UnreadableError, tidy

_SAMPLE_SIZE = Size(2, "in")
_UNIT = r"""(?:(?:inch(?:es)?|in|mm|nb)(?![a-z])\.?|"|'')"""
_NUMBER = r"\d+(?:[ -]\d+/\d+|/\d+|[.,]\d+)?"
_SIZE = re.compile(rf"(?:dn|nps) ?{_NUMBER}|(?<![a-z\d.]){_NUMBER}[ -]?{_UNIT}|^{_NUMBER}(?: ?(?:i|m|inc)$)?")
_LONG_FORMS = {
    "sch": "schedule",
    "dr": "sdr",
    "sdr": "dr",
    "pe": "hdpe polyethylene",
    "pp": "ppr",
    "ductile": "di",
}


def _tokens(text: str) -> list[str]:
    return re.findall(r"[a-z]+|\d+(?:\.\d+)?", text.lower())


@cache
def _phrases(series: Series) -> list[list[str]]:
    """The words of each of its names, with those of its label."""
    names = (series.name, *split_names(series.called), *split_names(series.may_be))
    phrases = (_tokens(f"{name} {series.label}") for name in names)
    return [[*words, *_tokens(" ".join(_LONG_FORMS.get(word, "") for word in words))] for words in phrases]


def _split(text: str) -> tuple[Size | None, list[str]]:
    plain = tidy(text).lower()
    match = _SIZE.search(plain)
    with suppress(UnreadableError):
        if match:
            size = nominal.read_size(re.sub(r"(?<![a-z])(?:i|m|inc)$", "", match[0]))
            return size, _tokens(f"{plain[: match.start()]} {plain[match.end() :]}")
    return None, _tokens(plain)


def _pipes(size: Size | None, series: Series) -> list[Pipe]:
    if size is None:
        return [sizes(series)[nominal.nearest(_SAMPLE_SIZE, series, 1)[0]]]
    return nominal.by_name(size, series)[:1]


def completions(text: str) -> list[Pipe]:
    """The pipes of the size typed, with a name in which every word typed begins a word."""
    size, typed = _split(text)
    typed = [word for word in typed if word not in ("pipe", "tube")]
    found = []
    for series in SERIES.values() if size or typed else ():
        fits = [words for words in _phrases(series) if all(_begins(word, words) for word in typed)]
        if fits:
            # The last word may be unfinished, but a number that is whole counts for more.
            whole = [word for word in typed if word[0].isdigit() or word != typed[-1]]
            unfinished = min(sum(word not in words for word in whole) for words in fits)
            is_indirect = not all(_begins(word, _tokens(series.label)) for word in typed)
            is_foreign = size is not None and not nominal.is_native(size, series)
            rank = (unfinished, is_indirect, not (_is_usual(series) or _is_called(series, typed)), is_foreign)
            found += [(rank, pipe) for pipe in _pipes(size, series)]
    return [pipe for _, pipe in sorted(found, key=lambda each: each[0])]


def _is_called(series: Series, typed: list[str]) -> bool:
    """Whether the words typed begin the whole of one of its names."""
    names = map(_tokens, split_names(series.called))
    return any(len(name) == len(typed) and all(map(str.startswith, name, typed)) for name in names)


def _begins(start: str, words: list[str]) -> bool:
    return any(word.startswith(start) for word in words)


@cache
def _is_usual(series: Series) -> bool:
    """Whether a material alone means this series."""
    return any(
        not take_apart(name).tokens - {"pex", "cpvc"} for name in (series.name, *split_names(series.called))
    )


def unknown_series(text: str, words: Words | None) -> UnreadableError:
    """With no `words`, the text is to name a series alone."""
    made_in = {name for each in SERIES.values() for name in (each.material, *each.table.other_materials)}
    if words and words.material and words.material not in made_in:
        return UnreadableError(
            f"There is no table of sizes for “{tidy(text)}”. Give its inside diameter, or its outside "
            "diameter and wall, such as 63 x 5.8 mm."
        )
    size, typed = _split(text) if words else (None, _tokens(text))
    typed += _tokens(words.material or "") if words else []
    near = _nearest_series(tuple(typed))
    names = [pipe.name for series in near for pipe in _pipes(size, series)] if size else []
    offers = ", ".join((names or [series.name for series in near])[:4])
    return UnreadableError(f"“{tidy(text)}” is not a known series. Near names: {offers}.")


@lru_cache(maxsize=256)
def _nearest_series(typed: tuple[str, ...]) -> list[Series]:
    likenesses = [_likenesses(word) for word in typed]

    def score(series: Series) -> float:
        best = max(
            sum(max(map(alike.__getitem__, words)) for alike in likenesses) for words in _phrases(series)
        )
        return best + 0.01 if _is_usual(series) else best

    return sorted(SERIES.values(), key=score, reverse=True)


@lru_cache(maxsize=256)
def _likenesses(typed: str) -> dict[str, float]:
    """How much a word is like each that the series use."""
    from difflib import SequenceMatcher  # Only a mistake pays for this import.

    def alike(word: str) -> float:
        if typed[0].isdigit() and word[0].isdigit():
            small, large = sorted((float(typed), float(word)))
            return (small / large) ** 4
        ratio = SequenceMatcher(None, typed, word).ratio()
        return 1.5 * ratio if ratio > 0.6 else 0

    return {word: alike(word) for word in _known_words()}


@cache
def _known_words() -> set[str]:
    return {word for series in SERIES.values() for words in _phrases(series) for word in words}


def unknown_size(written: str, size: Size, matched: list[Series]) -> UnreadableError:
    series = next((each for each in matched if nominal.is_native(size, each)), matched[0])
    offers = []
    for name in nominal.nearest(size, series, 2):
        dn = DN_BY_NPS.get(name.removesuffix(" in")) if series.table.takes_twins else None
        offers.append(f"{name} (DN{dn})" if dn else name)
    return UnreadableError(f"{series.label} has no size “{written}”. The nearest are {' and '.join(offers)}.")
