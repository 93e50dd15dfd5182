/** The web app and the JSON API. Each route hands its work to {@code web.desk}. */
@NullMarked
package dev.plimsoll.web;

import org.jspecify.annotations.NullMarked;
