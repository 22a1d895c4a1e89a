/**
 * JUnit 5 contract tests, one for each kind of plugin. Extend one, and return your part from its
 * abstract method.
 */
@NullMarked
package org.psep.testkit;

import org.jspecify.annotations.NullMarked;
