/** API: the immutable objects of the problem, from a distribution to a domain. */
@NullMarked
package org.psep.model;

import org.jspecify.annotations.NullMarked;
