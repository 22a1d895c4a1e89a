/** From a YAML config to a plan of cases. Not API. */
@NullMarked
package org.psep.internal.config;

import org.jspecify.annotations.NullMarked;
