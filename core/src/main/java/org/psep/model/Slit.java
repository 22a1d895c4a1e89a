package org.psep.model;

/**
 * The vertical part of the boundary that an atom gives. The first and last atoms give walls.
 *
 * @param x where it stands
 * @param mass the probability of leaving through it
 * @param tip the height at which it ends, positive in a domain that is symmetric about the axis
 */
public record Slit(double x, double mass, double tip) {}
