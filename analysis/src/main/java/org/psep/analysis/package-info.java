/** What is measured on a domain. {@link org.psep.analysis.BrownianMotion} verifies one. */
@NullMarked
package org.psep.analysis;

import org.jspecify.annotations.NullMarked;
