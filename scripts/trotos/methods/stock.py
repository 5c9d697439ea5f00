"""A building stock from the margins of a census."""

import numpy as np
import pandas as pd


def cross_margins(rows: pd.Series, columns: pd.Series) -> pd.DataFrame:
    """The table with these row totals and column proportions in which the two are independent."""
    return pd.DataFrame(np.outer(rows, columns / columns.sum()), index=rows.index, columns=columns.index)


def fit_margins(seed: pd.DataFrame, rows: pd.Series, columns: pd.Series) -> pd.DataFrame:
    """The table nearest to a seed with these row totals and column proportions (Deming and Stephan 1940)."""
    table = seed.to_numpy(float).copy()
    row_totals, column_totals = rows[seed.index].to_numpy(float), columns[seed.columns].to_numpy(float)
    for _ in range(200):
        table *= column_totals / column_totals.sum() * row_totals.sum() / np.maximum(table.sum(axis=0), 1e-300)
        table *= (row_totals / np.maximum(table.sum(axis=1), 1e-300))[:, None]
    return pd.DataFrame(table, index=seed.index, columns=seed.columns)
