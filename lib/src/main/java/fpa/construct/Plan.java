package fpa.construct;

import java.math.BigInteger;

/** A recipe, and the exact number of rows that it builds. */
public record Plan(Recipe recipe, BigInteger size) {}
