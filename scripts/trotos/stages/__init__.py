"""Stage code that the papers and the studies share."""
