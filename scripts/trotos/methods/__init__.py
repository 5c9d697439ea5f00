"""Methods: tables and arrays in, tables and arrays out. They know no paper, file or plot."""
