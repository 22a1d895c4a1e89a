package org.psep.model;

/**
 * A point that carries mass.
 *
 * @param x where it is
 * @param mass its probability
 */
public record Atom(double x, double mass) {}
