package fpa.polynomial;

/** Ways to test fewer candidates. Each can be switched off, to check it against the plain twin. */
enum Reduction {
  /** One polynomial for each orbit of x → cx. */
  SCALING,
  /** One for each orbit of the Frobenius map on the coefficients. */
  FROBENIUS,
  /** One for each orbit of x → x + b, where p divides the degree and so no term can be removed. */
  TRANSLATION,
  /** Solve for a coefficient by Hermite's criterion. */
  HERMITE
}
