package org.psep.model;

/**
 * Brownian motion's exit from a shape, of whose real part a distribution is the law.
 *
 * @param shape the shape
 * @param start where the motion starts, inside it
 */
public record Exit(Shape shape, Point start) {}
