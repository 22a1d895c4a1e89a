/** Finding providers in plugin jars, and describing their options. Not API. */
@NullMarked
package org.psep.internal.plugins;

import org.jspecify.annotations.NullMarked;
