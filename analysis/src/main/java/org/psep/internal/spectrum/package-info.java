/**
 * The principal Dirichlet eigenvalue, by adaptive hp finite elements.
 *
 * <p>A shape or an outline becomes a loop of {@code Side}s, then {@code Chords}, then a {@code
 * Mesh}. {@code Solver} repeats: assemble a {@code Space}, run {@code Lanczos}, find the {@code
 * Errors}, and let {@code Adaptation} refine. {@code Spectrum} deals with what is infinite.
 */
@NullMarked
package org.psep.internal.spectrum;

import org.jspecify.annotations.NullMarked;
