"""Which method is applied to which table, a folder for each paper."""
