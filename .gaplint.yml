columns: 88
indentation: 2
disable:
  # Aligned assignments and one-line functions are matters of taste.
  - align-assignments
  - 1-line-function
