package fpa.format;

import fpa.core.Internal;

/** The forms that an array can be read in. */
@Internal
public enum InputFormat {
  /** Whatever the contents show. */
  AUTO,
  /** A row to a line, with separators between the symbols. */
  PLAIN,
  /** A row to a line, with a character to a symbol. */
  DIGITS,
  /** A binary row as one integer, whose bit i is place i. */
  MASKS,
  /** Permutations as products of cycles. */
  CYCLES,
  /** Lists or tuples of rows, as computer algebra systems print them. */
  NESTED,
  JSON,
  LATEX,
  NPY,
  OAPACKAGE,
  /** A. E. Brouwer's files of constant weight codes. */
  BROUWER,
  PARQUET
}
