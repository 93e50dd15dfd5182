/** A workspace that is in service while its files change. */
@NullMarked
package dev.plimsoll.advice.live;

import org.jspecify.annotations.NullMarked;
