/** What the pages show, made ready for their templates. */
@NullMarked
package dev.plimsoll.web.view;

import org.jspecify.annotations.NullMarked;
