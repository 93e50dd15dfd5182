/** JSON for programs. Its shapes are kept from release to release. */
@NullMarked
package dev.plimsoll.report.json;

import org.jspecify.annotations.NullMarked;
