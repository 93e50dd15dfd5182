/** A policy: its rule files, and its parameters with their ranges, dates and inheritance. */
@NullMarked
package dev.plimsoll.policy;

import org.jspecify.annotations.NullMarked;
