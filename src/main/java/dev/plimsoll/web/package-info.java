/** Starts the server. */
@NullMarked
package dev.plimsoll.web;

import org.jspecify.annotations.NullMarked;
