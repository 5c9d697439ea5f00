"""What the Snakefile and its jobs are made of."""
