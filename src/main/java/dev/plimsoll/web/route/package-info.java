/** The pages and the API. */
@NullMarked
package dev.plimsoll.web.route;

import org.jspecify.annotations.NullMarked;
