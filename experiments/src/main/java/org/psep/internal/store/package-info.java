/** The results folder: who owns its files, and how they are replaced. Not API. */
@NullMarked
package org.psep.internal.store;

import org.jspecify.annotations.NullMarked;
