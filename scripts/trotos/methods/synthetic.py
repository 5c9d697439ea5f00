"""Synthetic records whose mean matches a code spectrum while each keeps its own character."""

import numpy as np
import pandas as pd

from trotos.methods.motions import Record, code_spectrum, oscillator_peaks

DT_S, SAMPLES = 0.01, 2048
MATCHED_PERIODS_S = np.geomspace(0.05, 4, 24)


def synthetic_records(shape: pd.Series, count: int, seed: int, scatter: float) -> list[Record]:
    """Enveloped noise at a PGA of 1 g (after Gasparini and Vanmarcke 1976; envelope of Saragoni and Hart 1974).

    Each record has its own duration and its own tilt between short and long periods, of dispersion `scatter`.
    One filter, common to all, is adjusted until the mean spectrum matches, so the scatter is not matched away.
    The few highest peaks are clipped, without which the PGA of noise is too high for a plateau of 2.5.
    """
    random = np.random.default_rng([seed, 1])
    time_s, frequency_hz = np.arange(SAMPLES)[:, None] * DT_S, np.maximum(np.fft.rfftfreq(SAMPLES, DT_S), 1e-6)
    relative_time = time_s / random.uniform(1.5, 3.5, count)
    noise = np.fft.rfft(
        random.standard_normal((SAMPLES, count)) * relative_time**1.5 * np.exp(-1.5 * relative_time), axis=0
    )
    tilt = np.interp(-np.log(frequency_hz), np.log([0.1, 1.0]), [-0.5, 0.5])
    noise *= np.exp(scatter * np.outer(tilt, random.standard_normal(count)))
    band = 1 / np.sqrt((1 + (0.15 / frequency_hz) ** 8) * (1 + (frequency_hz / 15) ** 8))
    gain = band * code_spectrum(1 / frequency_hz, shape) / np.sqrt(frequency_hz)
    taper = np.clip(np.minimum(time_s / 0.2, time_s[::-1] / 2), 0, 1)
    overshoot = 1.0
    for _ in range(10):
        motion = np.fft.irfft(noise * gain[:, None], axis=0) * taper
        motion = np.clip(overshoot * motion / np.abs(motion).max(axis=0), -1, 1)
        motion -= taper * motion.sum(axis=0) / taper.sum()  # the ground ends at rest
        motion /= np.abs(motion).max(axis=0)
        misfit = code_spectrum(MATCHED_PERIODS_S, shape) / oscillator_peaks(motion, DT_S, MATCHED_PERIODS_S, 0.05)[
            0
        ].mean(axis=0)
        overshoot = np.clip(overshoot * misfit.mean(), 1, 1.5)
        gain *= np.interp(-np.log(frequency_hz), np.log(MATCHED_PERIODS_S), misfit)
    return [Record(f"synthetic {at + 1:02}", DT_S, motion[:, at]) for at in range(count)]
