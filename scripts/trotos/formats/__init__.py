"""Readers and writers: the only layer that meets encodings, separators, XML and units as typed."""
