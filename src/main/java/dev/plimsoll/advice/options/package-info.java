/** What would follow from each of several catches. */
@NullMarked
package dev.plimsoll.advice.options;

import org.jspecify.annotations.NullMarked;
