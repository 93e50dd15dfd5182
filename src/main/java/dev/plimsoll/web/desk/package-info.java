/** What the app does, apart from HTTP: advising within limits, saving files and recording. */
@NullMarked
package dev.plimsoll.web.desk;

import org.jspecify.annotations.NullMarked;
