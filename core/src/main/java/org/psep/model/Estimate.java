package org.psep.model;

/**
 * A computed number and what is known of its accuracy.
 *
 * @param value the number
 * @param error an estimate of its absolute error; infinite if no digit can be trusted
 */
public record Estimate(double value, double error) {}
