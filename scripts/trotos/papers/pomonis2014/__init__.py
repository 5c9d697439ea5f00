"""Pomonis, Gaspari and Karababa (2014): vulnerability from four Greek damage surveys."""
