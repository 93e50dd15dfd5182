/** What every request passes through: limits, access, and the answer to a failure. */
@NullMarked
package dev.plimsoll.web.http;

import org.jspecify.annotations.NullMarked;
