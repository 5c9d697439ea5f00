"""Penelis, Kappos, Stylianidis and Lagomarsino (2002): empirical curves for masonry."""
