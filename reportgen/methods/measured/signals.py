"""Statistics of high-frequency records, on arrays."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from reportgen.methods.measured import rules
from reportgen.methods.measured.arrays import Floats
from reportgen.methods.measured.summaries import (
    ComponentPair,
    ComponentStatistics,
    CurvePoints,
    PairStatistics,
    Statistics,
    Tally,
)

_POINTS = 60
"""Of a curve. The curves are kept in the trace, so they are short."""
_FIRST_LAGS = 16_384
_BATCH = 65_536
"""Samples worked at once. Arrays of this size stay in the processor's cache, and their memory is reused."""
_STILL = 1e-9
"""m/s. A smaller deviation is what rounding leaves of a constant."""


@dataclass(frozen=True)
class Signal:
    """A record in the axes of its mean wind, a sample to each time step. A gap is NaN in every component."""

    rate: float
    means: dict[str, float]
    components: dict[str, Floats]
    start: float | None = None
    """The time of the first sample, in seconds, where the file has a clock."""


def rotate(measured: Mapping[str, Floats], rate: float, start: float | None = None) -> Signal:
    """Turn the axes by the direction and then by the incidence, so that the means of v and w vanish."""
    means = {name: float(_present(values).mean()) for name, values in measured.items()}
    full = {name.upper(): means.get(name, 0.0) for name in rules.COMPONENTS}
    angles = {"direction": rules.DIRECTION(**full), "incidence": rules.INCIDENCE(**full)}
    rotated = {name: np.empty(len(values)) for name, values in measured.items()}
    for part in _batches(len(measured["u"])):
        axes = {f"{name}_s": measured[name][part] if name in measured else 0.0 for name in rules.COMPONENTS}
        for name, values in rotated.items():
            values[part] = rules.ROTATION[name](**axes, **angles)
    return Signal(rate, means, rotated, start)


def _batches(rows: int, width: int = 1) -> Iterator[slice]:
    size = max(_BATCH // width, 1)
    return (slice(start, start + size) for start in range(0, rows, size))


def statistics(
    signal: Signal, gust_duration: float, rows: int, checks: dict[str, Tally], start: str
) -> Statistics:
    """Reduce a signal to the summary that the trace keeps."""
    u = signal.components["u"]
    valid = int(np.count_nonzero(~np.isnan(u)))
    whole_enough = rules.GAP_SHARE(N=len(u), N_valid=valid) <= rules.MOST_GAPS
    segment = segment_length(len(u), signal.rate)
    gust_samples = round(gust_duration * signal.rate)
    first, second = np.array_split(_present(u), 2)
    return Statistics(
        rows=rows,
        checks=checks,
        rate=signal.rate,
        samples=len(u),
        valid=valid,
        means=signal.means,
        components={
            name: _component(values, signal.rate, segment if whole_enough else None)
            for name, values in signal.components.items()
        },
        gust=peak_gust(u, gust_samples),
        gust_samples=gust_samples,
        halves=(deviation(first), deviation(second)),
        segment=segment,
        segments=segment_count(len(u), segment),
        history=_history(u, signal.rate),
        start=start,
        uw=_covariance(u, signal.components["w"]) if "w" in signal.components else None,
    )


def _covariance(x: Floats, y: Floats) -> float:
    x, y = _present(x), _present(y)
    return float(np.mean((x - x.mean()) * (y - y.mean()))) if deviation(x) and deviation(y) else 0.0


def _present(values: Floats) -> Floats:
    gaps = np.isnan(values)
    return values[~gaps] if gaps.any() else values


def deviation(values: Floats) -> float:
    """The standard deviation, or zero where it is only the residue of rounding."""
    sigma = float(values.std())
    return sigma if sigma > _STILL else 0.0


def outliers(signal: Signal) -> NDArray[np.bool_]:
    """Which samples lie too many deviations from the mean, in any component."""
    found = np.zeros(len(signal.components["u"]), dtype=bool)
    for values in signal.components.values():
        present = _present(values)
        if sigma := deviation(present):
            found |= np.abs(values - present.mean()) > rules.RECORD_SPIKE_DEVIATIONS * sigma
    return found


def peak_gust(u: Floats, samples: int) -> float | None:
    """The highest running mean, over complete windows only."""
    if not 1 <= samples <= len(u):
        return None
    gaps, mean = np.isnan(u), float(_present(u).mean())
    sums = np.append(0, np.cumsum(np.where(gaps, 0, u - mean)))
    missing = np.append(0, np.cumsum(gaps))
    complete = missing[samples:] == missing[:-samples]
    return (
        mean + float((sums[samples:] - sums[:-samples])[complete].max()) / samples if complete.any() else None
    )


def _component(values: Floats, rate: float, segment: int | None) -> ComponentStatistics:
    present = _present(values)
    sigma = deviation(present)
    if not sigma:
        return ComponentStatistics(0.0)
    mean = present.mean()
    between = sum(len(part) * (part.mean() - mean) ** 2 for part in np.array_split(present, rules.PARTS))
    unsteadiness = float(between / (len(present) * sigma**2))
    if segment is None:
        return ComponentStatistics(sigma, unsteadiness)
    x = fluctuation(values)
    # A steady record's correlation has vanished long before half its length.
    for longest in sorted({min(_FIRST_LAGS, len(x) // 2), len(x) // 2}):
        rho = correlation(x, x, longest)
        if scale := time_scale(rho, rate):
            break
    shown = min(len(rho) - 1, max(10, round(8 * scale * rate))) if scale else len(rho) - 1
    lags = np.unique(np.rint(np.linspace(0, 1, _POINTS) ** 2 * shown).astype(int))
    n, density = _spectrum(x, rate, segment)
    bands = _bands(len(n))
    spectrum = _points(_band_means(n, bands), _band_means(n * density, bands) / sigma**2)
    return ComponentStatistics(sigma, unsteadiness, scale, _points(lags / rate, rho[lags]), spectrum)


def _spectrum(x: Floats, rate: float, segment: int) -> tuple[Floats, Floats]:
    count, hop = segment_count(len(x), segment), segment // 2
    power = np.zeros(hop - 1)
    for part in _batches(count, segment):
        n, transforms = windowed_transforms(x[part.start * hop : (part.stop + 1) * hop], rate, segment)
        power += (transforms.real**2 + transforms.imag**2).sum(axis=0)
    return n, power / count


def fluctuation(values: Floats) -> Floats:
    """About the mean, with straight lines across the gaps."""
    gaps = np.isnan(values)
    if gaps.any():
        values = values.copy()
        values[gaps] = np.interp(np.flatnonzero(gaps), np.flatnonzero(~gaps), values[~gaps])
    return values - float(values.mean())


def correlation(x: Floats, y: Floats, longest: int) -> Floats:
    """rho(j) = sum(x[k] y[k + j]) / (N - j) / (sigma_x sigma_y), from j = 0 to `longest`.

    Each block of x meets only the same block of y and the next, so many short transforms replace a long one.
    """
    block = fft.next_fast_len(longest, real=True)

    def transforms(values: Floats) -> NDArray[np.complex128]:
        return np.asarray(fft.rfft(np.pad(values, (0, -len(values) % block)).reshape(-1, block), 2 * block))

    one_block_on = np.where(np.arange(block + 1) % 2, -1, 1)
    spectrum, before = np.zeros(block + 1, dtype=complex), np.zeros(block + 1, dtype=complex)
    for part in _batches(-(-len(x) // block), block):
        samples = slice(part.start * block, part.stop * block)
        a = transforms(x[samples])
        b = a if y is x else transforms(y[samples])
        a = a.conj()
        next_block = before * b[0] + np.einsum("ij,ij->j", a[:-1], b[1:])
        spectrum += np.einsum("ij,ij->j", a, b) + one_block_on * next_block
        before = a[-1]
    covariance = fft.irfft(spectrum)[: longest + 1] / (len(x) - np.arange(longest + 1))
    return np.asarray(covariance / (covariance[0] if y is x else x.std() * y.std()))


def correlation_of_spectrum(n: Floats, spectrum: Floats, lags: Floats) -> Floats:
    """Wiener-Khinchin, from n S(n). S is held level within each band, and the cosine integrated exactly."""
    density = spectrum / n
    level = (density[1:] + density[:-1]) / 2
    bands = np.diff(n * np.sinc(2 * n * lags[:, None]))
    return np.asarray((bands * level).sum(axis=1) / (np.diff(n) * level).sum())


def time_scale(rho: Floats, rate: float) -> float | None:
    """Trapezoids up to the interpolated first zero. None if the correlation never reaches zero."""
    crossing = int(np.argmax(rho <= 0))
    if crossing == 0:
        return None
    last = rho[crossing - 1]
    return float(np.trapezoid(rho[:crossing]) + last / 2 * last / (last - rho[crossing])) / rate


def segment_length(samples: int, rate: float) -> int:
    """The even number of samples in each of Welch's segments."""
    return 2 * (min(samples // rules.SEGMENTS_IN_RECORD, round(rules.LONGEST_SEGMENT * rate)) // 2)


def segment_count(samples: int, segment: int) -> int:
    """How many segments fit in a record, each overlapping the last by half."""
    return (samples - segment) // (segment // 2) + 1


def windowed_transforms(x: Floats, rate: float, segment: int) -> tuple[Floats, NDArray[np.complex128]]:
    """Welch's segments (Hann window, half overlap, each less its mean), without n = 0 and the Nyquist line.

    They are scaled so that the mean of conj(a) * b is the one-sided cross-spectrum of scipy.signal.csd, as a
    test shows. Importing that module would take as long as reading a day's record.
    """
    window = np.hanning(segment + 1)[:-1]
    parts = np.lib.stride_tricks.sliding_window_view(x, segment)[:: segment // 2]
    transforms = fft.rfft((parts - parts.mean(axis=1, keepdims=True)) * window)[:, 1:-1]
    return fft.rfftfreq(segment, 1 / rate)[1:-1], transforms * math.sqrt(2 / (rate * (window**2).sum()))


def compare(first: Signal, second: Signal, frequencies: Sequence[float] = ()) -> PairStatistics | None:
    """Two records at one rate, over the time that they share. None if that is too short."""
    rate = first.rate
    by_clock = first.start is not None and second.start is not None
    offset = ((second.start or 0.0) - (first.start or 0.0)) * rate if by_clock else 0.0
    shift = round(offset)
    late = round((offset - shift) / rate, 5)  # Two loggers need not sample at the same instants.
    links, samples, segment = {}, 0, 0
    for name in (name for name in first.components if name in second.components):
        x, y = first.components[name][max(shift, 0) :], second.components[name][max(-shift, 0) :]
        samples = min(len(x), len(y))
        if samples < rules.FEWEST_SAMPLES:
            return None
        x, y, segment = x[:samples], y[:samples], segment_length(samples, rate)
        if all(np.isnan(v).mean() <= rules.MOST_GAPS and deviation(_present(v)) for v in (x, y)):
            links[name] = _link(fluctuation(x), fluctuation(y), rate, segment, late, frequencies)
    return PairStatistics(samples, by_clock, segment, segment_count(samples, segment), links)


def _link(
    x: Floats, y: Floats, rate: float, segment: int, late: float, frequencies: Sequence[float]
) -> ComponentPair:
    longest = segment // 4
    rho = np.append(correlation(y, x, longest)[:0:-1], correlation(x, y, longest))
    lags = np.arange(-longest, longest + 1) / rate + late
    top = int(np.argmax(rho))
    spread = np.linspace(-1, 1, _POINTS + 1)
    shown = np.unique([top, *np.rint(longest * (1 + spread * np.abs(spread))).astype(int)])

    (n, a), (_, b) = windowed_transforms(x, rate, segment), windowed_transforms(y, rate, segment)
    cross = (a.conj() * b).mean(axis=0) * np.exp(-2j * np.pi * n * late)
    power = np.sqrt((np.abs(a) ** 2).mean(axis=0) * (np.abs(b) ** 2).mean(axis=0))
    normalised = np.divide(cross, power, out=np.zeros_like(cross), where=power > 0)
    gamma = np.minimum(np.abs(normalised), 1)
    bands = _bands(len(n))
    middles = (bands + np.append(bands[1:], len(n)) - 1) // 2

    def at(frequency: float) -> tuple[float, float] | None:
        if not n[0] * (1 - 1e-9) <= frequency <= n[-1]:
            return None
        return float(np.interp(frequency, n, gamma)), -float(np.angle(np.interp(frequency, n, normalised)))

    return ComponentPair(
        at_zero=float(np.interp(0, lags, rho)),
        peak=float(rho[top]),
        peak_lag=float(lags[top]),
        correlation=_points(lags[shown], rho[shown]),
        coherence=_points(_band_means(n, bands), _band_means(gamma, bands)),
        phase=_points(n[middles], -np.angle(normalised[middles])),
        at_frequencies=[at(frequency) for frequency in frequencies],
    )


def _bands(count: int) -> NDArray[np.intp]:
    """The first index of each band of frequencies, evenly spaced on a logarithmic axis."""
    return np.unique(np.floor(np.geomspace(1, count + 1, _POINTS, endpoint=False) + 1e-6).astype(np.intp)) - 1


def _band_means(values: Floats, bands: NDArray[np.intp]) -> Floats:
    return np.asarray(np.add.reduceat(values, bands) / np.diff(bands, append=len(values)))


def _history(u: Floats, rate: float) -> dict[str, CurvePoints]:
    blocks = np.array_split(u, min(2 * _POINTS, len(u)))
    middles = (np.cumsum([len(block) for block in blocks]) - len(blocks[0]) / 2) / rate
    kept = [(time, valid) for time, b in zip(middles, blocks, strict=True) if (valid := _present(b)).size]
    times = np.array([time for time, _ in kept])
    return {
        name: _points(times, np.array([getattr(block, name)() for _, block in kept]))
        for name in ("min", "mean", "max")
    }


def _points(x: Floats, y: Floats) -> CurvePoints:
    """Five digits are ample for a figure. Rounding noise, which differs between platforms, becomes zero."""

    def short(values: Floats) -> list[float]:
        return [float(f"{round(value, 12):.5g}") + 0.0 for value in values.tolist()]

    return CurvePoints(short(x), short(y))
