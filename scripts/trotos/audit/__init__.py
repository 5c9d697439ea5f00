"""The ledger and the manifest. They read results and compute no science."""
