"""Penelis, Kappos, Stylianidis and Panagiotopoulos (2002): hybrid curves for masonry."""
