"""Curves as the papers print them."""

import pandas as pd


def by_curve(printed: pd.DataFrame) -> pd.DataFrame:
    """Split row labels such as "RC2-L D3" into class and grade."""
    parts = printed.index.str.rpartition(" D").to_frame(index=False)
    return printed.reset_index(drop=True).assign(**{"class": parts[0], "grade": parts[2].astype(int)})


def curve_labels(curves: pd.DataFrame) -> pd.DataFrame:
    """The inverse of `by_curve`."""
    return curves.set_index((curves["class"] + " D" + curves["grade"].astype(str)).rename("curve"))
