/** The report: one HTML file that needs no other. Not API. */
@NullMarked
package org.psep.internal.report;

import org.jspecify.annotations.NullMarked;
