/** Who may reach the server, and what each may do. */
@NullMarked
package dev.plimsoll.web.access;

import org.jspecify.annotations.NullMarked;
