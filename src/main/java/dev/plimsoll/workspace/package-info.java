/** A folder of stocks, policies and rules, over the shipped ones. */
@NullMarked
package dev.plimsoll.workspace;

import org.jspecify.annotations.NullMarked;
